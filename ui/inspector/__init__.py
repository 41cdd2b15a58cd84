"""Why this level? The map tool and its panel."""
