"""Sheet-steel guards: one component, and the forms that it can take."""
