"""What an authority hands in: the report, the spreadsheet, the print layout and the END export."""
