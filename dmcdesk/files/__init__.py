"""The one place that opens users' files: bytes, text, images and PDFs."""
