"""Sound power from the attributes of each kind of source."""
