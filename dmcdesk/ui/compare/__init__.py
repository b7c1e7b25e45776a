"""The Compare page: is this coefficient consistent with the others?"""

from dmcdesk.ui.compare.page import ComparePage

__all__ = ["ComparePage"]
