"""What the commands share: options, prompts and output."""
