"""From text or a workbook to sheets of cells."""
