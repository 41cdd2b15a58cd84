"""Tiles of receivers: laying them out, keeping them on disk, and computing them on threads or a cluster."""
