package game

// Defaults is the table that each player starts with.
var Defaults = defaults
