"""Pure decisions, with the clock passed in: requests, their order, write guards, alarm states."""
