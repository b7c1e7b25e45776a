"""Collects every candidate for each field and explains it, without sight of the sticker.

Start at `gathering`. `candidate` has what it produces, and `context` finds the words that can be evidence.
"""
