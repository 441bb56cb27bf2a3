"""What several questions share: the event graph, links between trains, and delay types."""
