package input

import (
	"fmt"
	"strings"

	"github.com/ohashi-go/ohashi/input/mapping"
)

// Info describes a device. What a backend cannot know is left at zero.
type Info struct {
	Name   string
	Class  Class
	Type   Type
	Family Family // if generic, it is derived from the vendor and name

	// A missing GUID is made from the ids, and missing ids are taken from the GUID.
	GUID                     mapping.GUID
	Vendor, Product, Version uint16
	Serial                   string

	// Standard says that the device has the standard pad's controls.
	Standard bool
	// Mapped says that it has them by a mapping line. The hub sets it.
	Mapped bool

	// The raw controls: at most 64 axes, 512 buttons, 8 hats and 8 balls.
	Axes, Buttons, Hats, Balls int
	// FoldedHats says that the backend reports each hat as four buttons (up,
	// right, down, left) at the end of Buttons. Hats may then be unknown until
	// a mapping line or a [Setup] gives it.
	FoldedHats bool
	// AxisHats is how many of Hats, the last ones, the backend gives as an axis, as
	// browsers do. The hub sets it once it has seen such an axis at rest.
	AxisHats int

	Features Features
	Virtual  bool
	// Auxiliary marks what is listed as a joystick but is none, such as a
	// touchpad or a pad's motion sensor. It can be read, but gets no seat.
	Auxiliary bool
}

// Model returns the product that the device is.
func (i Info) Model() Model {
	if i.Vendor != 0 {
		return NewModel(i.Vendor, i.Product)
	}
	return modelOf(i.GUID)
}

// Has reports whether such a device has the control c. Every standard pad
// counts as having every standard control.
func (i Info) Has(c Control) bool { return i.has(&c) }

func (i *Info) has(c *Control) bool {
	switch {
	case c.kind == KindNone || kinds[c.kind].class != i.Class || c.index < 0 || !c.kind.hasPart(c.part):
		return false
	case i.Class == Keyboard:
		return int(c.index) < mouseButtonSlots
	case c.kind > KindBall:
		return i.Features&FeatureMotion != 0
	case c.kind < KindJoyButton:
		return i.Standard
	}
	return int(c.index) < i.count(c.kind) && (!c.isTied() || c.Model().Includes(i.Model().WithSerial(i.Serial)))
}

func (i *Info) count(raw Kind) int {
	return [...]int{i.Buttons, i.Axes, i.Hats, i.Balls}[raw-KindJoyButton]
}

func (i *Info) validate() error {
	for kind := KindJoyButton; kind <= KindBall; kind++ {
		if n, t := i.count(kind), &kinds[kind]; n < 0 || n > t.limit {
			return fmt.Errorf("%d %s is outside the limit of 0 to %d %[2]s", n, t.plural, t.limit)
		}
	}
	if i.FoldedHats && 4*(i.Hats-i.AxisHats) > i.Buttons {
		return fmt.Errorf("%d buttons cannot hold %d folded hats", i.Buttons, i.Hats)
	}
	return nil
}

// completeIdentity fills in the ids and the GUID from each other.
func (i *Info) completeIdentity() {
	if i.Vendor == 0 && i.Product == 0 {
		i.Vendor, i.Product, i.Version = i.GUID.Vendor(), i.GUID.Product(), i.GUID.Version()
	} else if i.GUID == (mapping.GUID{}) {
		i.GUID = mapping.NewGUID(i.Vendor, i.Product, i.Version)
	}
}

// Type is what a gamepad-class device is built as.
type Type uint8

// The types. Only SDL knows more than that a standard pad is a gamepad.
const (
	TypeUnknown Type = iota
	TypeGamepad
	TypeWheel
	TypeArcadeStick
	TypeFlightStick
	TypeDancePad
	TypeGuitar
	TypeDrumKit
	TypeArcadePad
	TypeThrottle
)

var typeNames = [...]string{
	"unknown", "gamepad", "wheel", "arcade stick", "flight stick",
	"dance pad", "guitar", "drum kit", "arcade pad", "throttle",
}

// String returns the type in lower-case words, such as "flight stick".
func (t Type) String() string {
	if int(t) >= len(typeNames) {
		t = TypeUnknown
	}
	return typeNames[t]
}

// Family says how a standard pad's buttons are labelled.
type Family uint8

// The families.
const (
	FamilyGeneric Family = iota
	FamilyXbox
	FamilyPlayStation
	FamilyNintendo
)

var families = [...]struct {
	name   string
	vendor uint16
	words  []string
}{
	FamilyGeneric:     {name: "generic"},
	FamilyXbox:        {"Xbox", 0x045e, []string{"xbox", "x-box", "xinput"}},
	FamilyPlayStation: {"PlayStation", 0x054c, []string{"playstation", "dualshock", "dualsense", "ps3", "ps4", "ps5"}},
	FamilyNintendo:    {"Nintendo", 0x057e, []string{"nintendo", "switch", "joy-con", "wii"}},
}

// String returns "generic", "Xbox", "PlayStation" or "Nintendo".
func (f Family) String() string {
	if int(f) >= len(families) {
		f = FamilyGeneric
	}
	return families[f].name
}

// guessFamily trusts the vendor over the name, which other makers borrow.
func (i *Info) guessFamily() Family {
	guess := FamilyGeneric
	for f := FamilyXbox; f <= FamilyNintendo; f++ {
		if i.Vendor == families[f].vendor {
			return f
		}
		if guess == FamilyGeneric && i.nameHas(families[f].words...) {
			guess = f
		}
	}
	return guess
}

func (i *Info) nameHas(words ...string) bool {
	name := strings.ToLower(i.Name)
	for _, word := range words {
		if strings.Contains(name, word) {
			return true
		}
	}
	return false
}
