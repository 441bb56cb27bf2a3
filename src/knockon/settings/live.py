"""The [live] table of knockon.toml."""

from pydantic import Field

from knockon.settings.section import Section


class LiveSettings(Section):
    """Following a feed."""

    feed: str | None = Field(
        None,
        repr=False,
        description="A GTFS-Realtime address, or a folder of files that ingest reads. $NAME in an "
        "address is taken from the environment. With a feed, serve follows it too.",
        examples=["https://feed.example/trip-updates?key=$FEED_KEY"],
    )
    headers: dict[str, str] = Field(
        {},
        repr=False,
        description="Sent with each request. $NAME is taken from the environment.",
        examples=[{"x-api-key": "$FEED_KEY"}],
    )
    port: int = Field(4300, ge=1, le=65535, description="The board's port on loopback.")
    poll_s: float = Field(
        15, gt=0, le=3600, description="The time between two polls of an address."
    )
    timeout_s: float = Field(20, gt=0, description="An answer that takes longer is given up.")
    max_mb: float = Field(64, gt=0, description="A larger answer is refused.")
    stale_s: float = Field(180, gt=0, description="A feed whose newest data is older is stale.")
    lag_s: int | None = Field(
        None,
        ge=0,
        le=600,
        description="How long a report takes to reach the feed. Without it, that is measured.",
        examples=[60],
    )
    store_s: float = Field(
        120, ge=0, description="How often what was heard moves from live/ to the warehouse."
    )
