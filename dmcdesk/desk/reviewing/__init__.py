"""The reviewer's job: readings, drafted labels, and whether an approval may be relied on."""
