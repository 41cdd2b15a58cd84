"""Aircraft noise by sections 2.6 and 2.7: the ANP database and the tracks give flight paths, then levels."""
