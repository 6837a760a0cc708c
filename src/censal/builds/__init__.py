"""The stages of a build: load the inputs, run the models, run each scenario, and publish."""
