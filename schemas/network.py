"""The links by which one train can hold another."""

import pandera.polars as pa
import polars as pl

LINKS = ("turnaround", "connection", "single_track", "passing_place", "headway", "conflict")


class Links(pa.DataFrameModel):
    """`results.network_links`: one link. The home's links.csv corrects them, in this layout."""

    link: pl.String = pa.Field(isin=LINKS)
    station: pl.String
    toward: pl.String = pa.Field(nullable=True, description="The other end of a single section.")
    first: pl.String = pa.Field(nullable=True, description="The train or move that goes first.")
    second: pl.String = pa.Field(nullable=True, description="The train or move that must wait.")
    least_s: pl.Int32 = pa.Field(
        ge=0, nullable=True, description="The least time between the two. 0 is no headway at all."
    )
    waits: pl.Int32 = pa.Field(ge=0, nullable=True, description="How often a train waited for it.")
    confidence: pl.Float64 = pa.Field(
        ge=0, le=1, nullable=True, description="How sure the log is, where nothing else says."
    )
    source: pl.String = pa.Field(isin=("log", "vehicle", "line", "planner"))


class NetworkSummary(pa.DataFrameModel):
    """`results.network_summary`: one row, for the service dates that the links were learnt from."""

    first_date: pl.Date
    last_date: pl.Date
    basis: pl.String = pa.Field(description="Changes with these dates' events and the corrections.")
