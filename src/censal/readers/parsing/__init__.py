"""From text cells to numbers, dates, ages and words."""
