//! Builds the stock plugins and embeds them.
