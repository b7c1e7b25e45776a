"""The reviewer's question when one calibration has several files: which of them holds?"""
