package ui

import "slices"

// Speech is what a form would tell a player who cannot see it, as of its latest run.
type Speech struct {
	// Title names the page or the dialog, and Prompts are what it asks or tells.
	Title   string
	Prompts []string
	// Focus is the focused cell.
	Focus Item
}

// Item is a cell in words.
type Item struct {
	Group, Name, Value string
	Disabled           bool
	// Number is the place among Of others, from 1. Both are 0 where that tells nothing.
	Number, Of int

	place place
}

// Is reports whether two items are the same cell, whatever its value.
func (i Item) Is(other Item) bool { return i.place == other.place && i.Name == other.Name }

// Say names the latest cell, and gives its value if it has one.
func (f *Form) Say(name, value string) {
	if f.HasFocus() {
		i := &f.Speech.Focus
		i.Group, i.Name, i.Value = f.group, name, value
	}
}

// Number replaces the latest cell's place among its rows or columns.
func (f *Form) Number(number, of int) {
	if f.HasFocus() {
		f.Speech.Focus.Number, f.Speech.Focus.Of = number, of
	}
}

// Prompt adds to what the form asks or tells.
func (f *Form) Prompt(sentence string) { f.Speech.Prompts = append(f.Speech.Prompts, sentence) }

// Heard returns the speech, with the focus counted among the rows of its list, or
// else among the cells of its row.
func (f *Form) Heard() Speech {
	s := f.Speech
	at := slices.IndexFunc(f.cells, func(c cell) bool { return c.place == f.focus })
	if at < 0 || s.Focus.Of > 0 {
		return s
	}
	for _, c := range f.cells {
		listed := f.cells[at].listed()
		if listed && c.listed() && c.column == 0 || !listed && c.row == f.focus.row {
			if s.Focus.Of++; c.row < f.focus.row || c.row == f.focus.row && c.column <= f.focus.column {
				s.Focus.Number++
			}
		}
	}
	return s
}
