package screen

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"unicode"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// arranger moves and resizes a pad's on-screen controls, on a picture of their area.
// Each change counts at once, and all of them are one edit to undo.
type arranger struct {
	*visit
	device *input.Device
	before bindings.Table
	chosen int
	held   bool       // the pointer has the chosen control
	grip   dmath.Vec2 // from the pointer to that one's centre, in units
}

var (
	placeRange = bindings.SettingInfo{Max: 1, Step: 0.02}
	sizeRange  = bindings.SettingInfo{Min: 0.5, Max: 2.5, Step: 0.1}
)

func (v *visit) newArranger(d *input.Device) *arranger {
	return &arranger{visit: v, device: d, before: *v.table()}
}

func (a *arranger) update() ui.Input {
	if !a.device.Attached() || a.nav.Pressed(a.nav.Back) {
		a.show(nil)
	}
	return a.nav.Input(true)
}

func (a *arranger) placeOf(c input.OnScreenControl) input.Place {
	return cmp.Or(a.setupOf(a.device).Places[c.Control], c.Home)
}

func (a *arranger) put(c input.OnScreenControl, place input.Place) {
	if place == a.placeOf(c) {
		return
	}
	setup := a.setupOf(a.device)
	if setup.Places == nil {
		setup.Places = map[input.Control]input.Place{}
	}
	if setup.Places[c.Control] = place; place == c.Home {
		delete(setup.Places, c.Control)
	}
	*a.table() = a.before
	a.keepSetup(a.device, setup)
}

func (a *arranger) view(f *ui.Form) {
	const rowsWidth, rowsHeight = 236, 4 * rowHeight
	screen := a.device.OnScreen()
	box := a.window(f, a.text.Arrange, widest, f.Bounds().H)
	if len(screen.Controls) == 0 {
		return
	}
	a.chosen = min(a.chosen, len(screen.Controls)-1)
	f.Prompt(a.text.ArrangeHint)
	picture, panel := box, ui.Rect{}
	if box.W > box.H {
		panel = picture.CutRight(min(rowsWidth, box.W*0.62))
		picture.CutRight(gap)
	} else {
		panel = picture.CutBottom(rowsHeight + gap + buttonHeight)
		picture.CutBottom(gap)
	}
	if !f.Short() {
		f.Write(picture.CutBottom(32), a.text.ArrangeHint, ui.Type{Size: ui.Remark, Color: f.Muted, Centered: true})
	}
	a.viewArea(f, picture, screen)
	rows := panel.CutTop(min(rowsHeight, panel.H-buttonHeight-2))
	a.viewRows(f, rows, screen.Controls)
	c, places := screen.Controls[a.chosen], buttonRow(f, &panel, 2)
	if f.Button(places[0], a.text.Default, a.placeOf(c) != c.Home) {
		a.put(c, c.Home)
	}
	if f.Button(places[1], a.text.Close, true) {
		a.show(nil)
	}
}

// hasName is false for a label that is a symbol, which can be neither spoken nor found in every font.
func hasName(c input.OnScreenControl) bool { return strings.ContainsFunc(c.Label, unicode.IsLetter) }

// viewRows is the way for keys and pads: which control, where, and how large.
func (a *arranger) viewRows(f *ui.Form, box ui.Rect, controls []input.OnScreenControl) {
	height := box.H / 4
	top := box.CutTop(height).Inset(0, 1)
	f.Row(top)
	c := controls[a.chosen]
	name := pick(hasName(c), c.Label, a.options.Prompts.Name(c.Control, a.familyOf(a.device)))
	a.chosen = f.Chooser(top, name, a.chosen, len(controls))
	f.Say(name, fill(a.text.SayPlace, strconv.Itoa(a.chosen+1), strconv.Itoa(len(controls))))

	place := a.placeOf(c)
	a.viewNumber(f, box.CutTop(height), a.text.FromLeft, &place.X, c.Home.X, placeRange)
	a.viewNumber(f, box.CutTop(height), a.text.FromTop, &place.Y, c.Home.Y, placeRange)
	a.viewNumber(f, box.CutTop(height), a.text.Size, &place.Scale, c.Home.Scale, sizeRange)
	a.put(c, place)
}

func (a *arranger) viewNumber(f *ui.Form, box ui.Rect, label string, value *float64, home float64, limits bindings.SettingInfo) {
	box = box.Inset(0, 1)
	f.Row(box)
	c, text := f.Cell(box), a.number(a.percent(), *value)
	f.Face(box, c, ui.Opaque(f.Background))
	f.Say(label, text)
	if steps := f.Stepper(box.CutRight(min(104, box.W*0.6)), c, text); steps != 0 {
		*value = step(limits, *value+float64(steps)*limits.Step)
	} else if c.Cleared {
		*value = home
	}
	f.Write(box.Inset(4, 0), label, ui.Type{})
}

// viewArea draws the controls to scale, and lets the pointer drag them.
func (a *arranger) viewArea(f *ui.Form, box ui.Rect, screen input.OnScreen) {
	scale := min(box.W/screen.Area.X, box.H/screen.Area.Y)
	if !(scale > 0) || math.IsInf(scale, 0) {
		return
	}
	box = box.Centered(screen.Area.X*scale, screen.Area.Y*scale)
	f.Plate(box, ui.Corner, 1, f.Muted, ui.Opaque(f.Background))
	discs := make([]ui.Rect, len(screen.Controls))
	for i, c := range screen.Controls {
		place := a.placeOf(c)
		size := min(2*c.Radius*place.Scale*scale, box.W, box.H)
		corner := func(share, length float64) float64 { return min(max(share*length-size/2, 0), length-size) }
		discs[i] = ui.Rect{X: box.X + corner(place.X, box.W), Y: box.Y + corner(place.Y, box.H), W: size, H: size}
		f.Plate(discs[i], size/2, 1+truth(i == a.chosen), pick(i == a.chosen, f.Accent, f.Muted), f.Control)
		if inside := discs[i].Centered(size*0.7, min(size*0.7, 28)); hasName(c) && f.Width(c.Label, ui.Type{Size: ui.Small}) < inside.W {
			f.Write(discs[i], c.Label, ui.Type{Size: ui.Small, Centered: true})
		} else {
			f.Glyph(inside, a.options.Prompts.Glyph(c.Control, a.familyOf(a.device)))
		}
	}
	if f.Touched(box) {
		a.grab(discs)
	}
	if at, dragging := f.Dragged(); dragging && a.held {
		c := screen.Controls[a.chosen]
		place, at := a.placeOf(c), at.Add(a.grip)
		share := func(x float64) float64 { return step(bindings.SettingInfo{Max: 1, Step: 0.001}, x) }
		place.X, place.Y = share((at.X-box.X)/box.W), share((at.Y-box.Y)/box.H)
		a.put(c, place)
	}
	a.held = a.held && a.nav.Pointer.Down
}

// grab takes the control whose rim is nearest to the pointer, if it is within a finger's width.
func (a *arranger) grab(discs []ui.Rect) {
	at, least := a.nav.Pointer.At, 12.0
	for i, disc := range discs {
		// Inside several it is the smallest, which a larger one may have covered.
		if away := max(at.Distance(disc.Middle())-disc.W/2, -1/disc.W); away < least {
			a.chosen, a.held, a.grip, least = i, true, disc.Middle().Sub(at), away
		}
	}
}
