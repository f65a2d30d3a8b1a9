package ui

// tabMargin is the least room around a tab's title.
const tabMargin = 16

func (f *Form) tabWidth(title string) float64 { return f.Width(title, Type{Bold: true}) + tabMargin }

// TabLines returns on how many lines tabs fit a width.
func (f *Form) TabLines(titles []string, width float64) int {
	for lines := 1; lines < len(titles); lines++ {
		fits := true
		for line := range lines {
			from, to := share(len(titles), line, lines)
			fits = fits && f.tabsWidth(titles[from:to]) <= width
		}
		if fits {
			return lines
		}
	}
	return len(titles)
}

func (f *Form) tabsWidth(titles []string) (width float64) {
	for _, title := range titles {
		width += f.tabWidth(title)
	}
	return width
}

// share returns which of n things go on one of several lines.
func share(n, line, lines int) (from, to int) {
	return (n*line + lines - 1) / lines, (n*(line+1) + lines - 1) / lines
}

// Tabs is one cell that shows several titles on some lines, and returns the one
// chosen now. If they need more lines, it shows that one alone, between arrows.
func (f *Form) Tabs(box Rect, lines int, titles []string, chosen int) int {
	if f.TabLines(titles, box.W) > lines {
		return f.Chooser(box, titles[chosen], chosen, len(titles))
	}
	c := f.Cell(box)
	next := chosen + f.steps(c)
	if c.Focused && f.in.Confirm {
		next++
	}
	for line := range lines {
		row := box.CutTop(box.H / float64(lines-line))
		from, to := share(len(titles), line, lines)
		spare := (row.W - f.tabsWidth(titles[from:to])) / float64(to-from)
		for i := from; i < to; i++ {
			if f.tab(row.CutLeft(f.tabWidth(titles[i])+spare).Inset(1, 0), c, titles[i], i == chosen) {
				next = i
			}
		}
	}
	return Wrap(next, len(titles))
}

// tab reports whether it was tapped.
func (f *Form) tab(box Rect, c Cell, title string, chosen bool) bool {
	ink := f.Muted
	if chosen {
		ink = f.Text
		f.Face(box, c, f.Control)
		f.Fill(Rect{box.X + 10, box.Bottom() - 3, box.W - 20, 3}, 1, f.Accent)
	}
	f.Write(box.Inset(4, 1), title, Type{Color: ink, Bold: true, Centered: true})
	return f.Tapped(box)
}
