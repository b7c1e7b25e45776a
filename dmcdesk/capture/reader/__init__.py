"""The one pipeline that finds and decodes Data Matrix symbols, cheapest method first."""
