package touch

import (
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
		c.widgets = append(c.widgets, widget{Widget: w})
	}
	return c
}

// SetScreenSize lays the widgets out for a screen, in the game's pixels.
// [Controls.Draw] does so by itself, and until either is called no finger is taken.
func (c *Controls) SetScreenSize(width, height int) {
	for i := range c.widgets {
		c.widgets[i].place(float64(width), float64(height))
	}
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
	if c.owed && !c.hidden {
		c.report() // so a first touch that has lifted already is a short tap
	}
	c.owed = false
	c.follow()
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
	c.backend.Poll(port)
	c.follow()
	c.owed = true
}

// follow matches the fingers to this tick's touches, and the widgets to the fingers.
func (c *Controls) follow() {
	c.fingers = slices.DeleteFunc(c.fingers, func(f finger) bool {
		return !slices.ContainsFunc(c.touches, func(t input.Touch) bool { return t.ID == f.ID })
	})
	for _, t := range c.touches {
		if at := slices.IndexFunc(c.fingers, func(f finger) bool { return f.ID == t.ID }); at >= 0 {
			c.fingers[at].Touch = t
		} else {
			c.fingers = append(c.fingers, finger{t, c.widgetAt(t.Position)})
		}
	}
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

// widgetAt returns the widget within reach whose rim is nearest, or nil. A stick
// takes one finger at a time.
func (c *Controls) widgetAt(at dmath.Vec2) *widget {
	var nearest *widget
	least := math.Inf(1)
	for i := range c.widgets {
		w := &c.widgets[i]
		if distance := at.Distance(w.center); distance < reach*w.radius && distance-w.radius < least {
			nearest, least = w, distance-w.radius
		}
	}
	if nearest != nil && nearest.isStick() && slices.ContainsFunc(c.fingers, func(f finger) bool { return f.widget == nearest }) {
		return nil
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
