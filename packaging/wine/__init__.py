"""Runs dmcdesk's Windows build on Linux, under Wine."""
