"""Who is exposed to what: Annex II, 2.8, and Annexes III and VI.

The study imports the settings from here, so this file loads nothing.
"""
