"""The tables of the workbook, as rows and headings. `workbook` gives them their looks."""
