package touch

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

// Options configures [Controls].
type Options struct {
	// Widgets are the sticks and buttons. The default is [DefaultLayout].
	Widgets []Widget
	// Fill is behind each widget. The default is a translucent black.
	Fill color.Color
	// Ink draws rims, knobs and labels. The default is a translucent white.
	Ink color.Color
}

// Controls is an [input.Backend] that turns the touches of the backends before
// it into a standard pad called "Touch controls". The pad is of [input.FamilyXbox],
// so prompts show the labels of [DefaultLayout].
type Controls struct {
	widgets []widget
	painter painter
	hidden  bool
	size    dmath.Vec2 // of the screen
	insets  Insets

	backend input.Virtual
	pad     *input.VirtualDevice // nil until the first touch
	owed    bool                 // the pad has not been told of the first touch
	fingers []finger
	touches []input.Touch // reused between ticks
}

// finger is a touch that has been seen to land.
type finger struct {
	input.Touch
	widget *widget // nil if it holds none
}

// New returns controls to add to a hub. options may be nil. It panics if a
// widget is not valid, and names it.
func New(options *Options) *Controls {
	var o Options
	if options != nil {
		o = *options
	}
	if len(o.Widgets) == 0 {
		o.Widgets = DefaultLayout()
	}
	c := &Controls{painter: newPainter(o.Fill, o.Ink)}
	for _, w := range o.Widgets {
		if err := w.validate(); err != nil {
			panic("touch: " + err.Error())
		}
		shared := slices.ContainsFunc(c.widgets, func(other widget) bool { return other.Control == w.Control })
		c.widgets = append(c.widgets, widget{Widget: w, movable: !shared})
	}
	return c
}

// SetHidden hides the controls, or brings them back. Hidden controls read as
// rest from the next tick and take no finger, but their pad stays connected.
// A finger that is down when they come back is left alone.
func (c *Controls) SetHidden(hidden bool) { c.hidden = hidden }

// Visible reports whether the screen has been touched and the controls are not hidden.
func (c *Controls) Visible() bool { return c.pad != nil && !c.hidden }

// Device returns the pad, or nil before the first touch.
func (c *Controls) Device() *input.Device {
	if c.pad == nil {
		return nil
	}
	return c.pad.Device()
}

// guid marks the pad. Recordings hold it, so it must never change.
const guid = "ohashi touch pad"

// IsPad reports whether d is the pad of any [Controls]. Unlike [Controls.Device]
// it also knows that pad in a replay, where a script presents it. d may be nil.
func IsPad(d *input.Device) bool { return d.Info().GUID == [16]byte([]byte(guid)) }

// Poll implements [input.Backend].
func (c *Controls) Poll(port *input.Port) {
	c.touches = port.AppendTouches(c.touches[:0])
	if c.pad == nil {
		c.connect(port)
		return
	}
	c.backend.Poll(port)
	if c.followSetup() && c.owed {
		c.landAgain(port)
	}
	if c.owed && !c.hidden {
		c.report() // so a first touch that has lifted already is a short tap
	}
	c.owed = false
	c.follow(port)
	c.report()
}

// Close implements [input.Backend].
func (c *Controls) Close() error {
	c.pad, c.fingers = nil, nil
	return c.backend.Close()
}

// connect makes the pad appear at the first touch. It appears at rest, since a
// button that a device connects with is no press, and is told on the next tick.
func (c *Controls) connect(port *input.Port) {
	if len(c.touches) == 0 {
		return
	}
	// Attach fails only for counts past their limits, and this has none.
	c.pad, _ = c.backend.Attach(input.Info{
		Name: "Touch controls", GUID: [16]byte([]byte(guid)), Family: input.FamilyXbox, Standard: true,
	})
	c.layOut()
	c.backend.Poll(port)
	c.follow(port)
	c.owed = true
}

// follow matches the fingers to this tick's touches, and the widgets to the fingers.
func (c *Controls) follow(port *input.Port) {
	c.fingers = slices.DeleteFunc(c.fingers, func(f finger) bool {
		return !slices.ContainsFunc(c.touches, func(t input.Touch) bool { return t.ID == f.ID })
	})
	for _, t := range c.touches {
		if at := slices.IndexFunc(c.fingers, func(f finger) bool { return f.ID == t.ID }); at >= 0 {
			c.fingers[at].Touch = t
		} else {
			c.fingers = append(c.fingers, finger{t, c.land(t, port)})
		}
	}
	c.holdWidgets()
}

// landAgain judges the first touch anew. The pad had no player then, so its widgets
// were not in their places.
func (c *Controls) landAgain(port *input.Port) {
	first := slices.Clone(c.fingers)
	c.fingers = c.fingers[:0]
	c.holdWidgets()
	for _, f := range first {
		c.fingers = append(c.fingers, finger{f.Touch, c.land(f.Touch, port)})
	}
	c.holdWidgets()
}

func (c *Controls) holdWidgets() {
	for i := range c.widgets {
		c.widgets[i].release()
	}
	for i := range c.fingers {
		if f := &c.fingers[i]; c.hidden {
			f.widget = nil
		} else if f.widget != nil {
			f.widget.hold(f.Position)
		}
	}
}

// land returns the widget that a new finger holds, or nil. A stick takes one finger
// at a time, but a second one on it is no pointer either.
func (c *Controls) land(t input.Touch, port *input.Port) *widget {
	w := c.widgetAt(t.Position)
	if w == nil || c.hidden {
		return nil
	}
	port.ClaimTouch(t.ID)
	if w.isStick() && c.isHeld(w) {
		return nil
	}
	w.landing = t.Position
	return w
}

func (c *Controls) isHeld(w *widget) bool {
	return slices.ContainsFunc(c.fingers, func(f finger) bool { return f.widget == w })
}

// widgetAt returns the widget within reach whose rim is nearest, or else a free
// stick that floats there, or nil.
func (c *Controls) widgetAt(at dmath.Vec2) *widget {
	reaches := func(w *widget) bool { return at.Distance(w.middle()) < reach*w.radius }
	floats := func(w *widget) bool { return at.Distance(w.center) < w.float && !c.isHeld(w) }
	return cmp.Or(c.nearest(at, reaches), c.nearest(at, floats))
}

func (c *Controls) nearest(at dmath.Vec2, takes func(*widget) bool) (nearest *widget) {
	least := math.Inf(1)
	for i := range c.widgets {
		w := &c.widgets[i]
		if toRim := at.Distance(w.middle()) - w.radius; toRim < least && takes(w) {
			nearest, least = w, toRim
		}
	}
	return nearest
}

// report rests everything first, so that two widgets can share a control.
func (c *Controls) report() {
	for i := range c.widgets {
		c.widgets[i].rest(c.pad.Feed)
	}
	for i := range c.widgets {
		if w := &c.widgets[i]; w.held {
			w.report(c.pad.Feed)
		}
	}
}
