"""Turns a Kepware export or a vendor's register list into a profile: sheet, columns, entries, text."""
