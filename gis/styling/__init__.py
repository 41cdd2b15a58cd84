"""Colours and styles: storing them with the results, and adding styled layers to a project."""

from .loading import add_results
from .results import store_styles
from .schemes import SCHEMES

__all__ = ["SCHEMES", "add_results", "store_styles"]
