package ui

// list is the scrolling part of a form.
type list struct {
	open           bool // its rows are being laid out
	window         Rect
	offset, height float64
}

// BarWidth is what a list takes from the right of its window.
const BarWidth = 12

const (
	wheelStep = 40 // units a notch
	mostPeek  = 26 // how much is shown beyond the focus, so that a heading comes along
)

// List runs a view that scrolls within a window, by the wheel, a drag, its bar or
// the focus. The view cuts its rows off the top of the space that it is given. A
// form has one list at most.
func (f *Form) List(window Rect, view func(space *Rect)) {
	l := &f.list
	bar := window.CutRight(BarWidth)
	l.window = window
	l.follow(f.in.Pointer, bar)

	top := window.Y - l.offset
	space := Rect{window.X, top, window.W, 0}
	l.open = true
	f.within(window, func() { view(&space) })
	l.open, l.height = false, space.Y-top
	l.scroll(0)

	if l.height > window.H+0.5 {
		track := bar.Centered(4, bar.H)
		length := max(track.H*window.H/l.height, 20)
		f.Fill(track, 2, f.Panel)
		f.Fill(Rect{track.X, track.Y + (track.H-length)*l.offset/(l.height-window.H), track.W, length}, 2, f.Muted)
	}
}

// AtLeast runs a view in a box of some height or more, which scrolls if the window has less.
func (f *Form) AtLeast(window Rect, height float64, view func(box Rect)) {
	if window.H+0.5 >= height {
		view(window)
		return
	}
	f.List(window, func(space *Rect) { view(space.CutTop(height)) })
}

func (l *list) follow(p Pointer, bar Rect) {
	switch {
	case p.grip != gripNone && bar.Contains(p.origin):
		l.scroll((p.At.Y-bar.Y)/bar.H*l.height - bar.H/2 - l.offset)
	case p.grip == gripAlong && l.window.Contains(p.origin):
		l.scroll(-p.travel.Y)
	case p.Wheel != 0:
		l.scroll(p.Wheel * wheelStep)
	}
}

func (l *list) scroll(by float64) { l.offset = max(min(l.offset+by, l.height-l.window.H), 0) }

// show scrolls as little as brings a box into view.
func (l *list) show(box Rect) {
	if box == (Rect{}) {
		return
	}
	peek := min(max(l.window.H-box.H, 0)/2, mostPeek)
	if above := box.Y - peek - l.window.Y; above < 0 {
		l.scroll(above)
	} else if below := box.Bottom() + peek - l.window.Bottom(); below > 0 {
		l.scroll(min(below, above))
	}
}
