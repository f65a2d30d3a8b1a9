package input

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/internal/textfile"
)

type namedControl struct {
	name    string
	control Control
}

// named holds every control that is not numbered or named by Ebitengine.
var named = []namedControl{
	{"Ctrl", Key(ebiten.KeyControl)},
	{"Mouse.Left", MouseLeft}, {"Mouse.Right", MouseRight}, {"Mouse.Middle", MouseMiddle},
	{"Mouse.Back", MouseBack}, {"Mouse.Forward", MouseForward},
	{"Mouse.WheelUp", WheelUp}, {"Mouse.WheelDown", WheelDown},
	{"Mouse.WheelLeft", WheelLeft}, {"Mouse.WheelRight", WheelRight},
	{"Mouse.Motion", MouseMotion}, {"Mouse.Position", MousePosition},
	{"Pad.South", PadSouth}, {"Pad.East", PadEast}, {"Pad.West", PadWest}, {"Pad.North", PadNorth},
	{"Pad.LeftShoulder", LeftShoulder}, {"Pad.RightShoulder", RightShoulder},
	{"Pad.LeftTrigger", LeftTrigger}, {"Pad.RightTrigger", RightTrigger},
	{"Pad.Back", PadBack}, {"Pad.Start", PadStart}, {"Pad.Guide", PadGuide},
	{"Pad.LeftStickPress", LeftStickPress}, {"Pad.RightStickPress", RightStickPress},
	{"Pad.Paddle1", PadPaddle(1)}, {"Pad.Paddle2", PadPaddle(2)},
	{"Pad.Paddle3", PadPaddle(3)}, {"Pad.Paddle4", PadPaddle(4)},
	{"Pad.Misc1", PadMisc(1)}, {"Pad.Misc2", PadMisc(2)}, {"Pad.Misc3", PadMisc(3)},
	{"Pad.Misc4", PadMisc(4)}, {"Pad.Misc5", PadMisc(5)}, {"Pad.Misc6", PadMisc(6)},
	{"Pad.Touchpad", PadTouchpad},
	{"Pad.LeftStick", LeftStick}, {"Pad.RightStick", RightStick}, {"Pad.DPad", DPad},
}

// aliases are read but never written.
var aliases = []namedControl{{"Esc", Key(ebiten.KeyEscape)}, {"Return", Key(ebiten.KeyEnter)}}

// String returns the name that [ParseControl] reads, such as "Space",
// "Pad.LeftStick.Up" or "Joy.Axis2@046d:c24f". The zero Control is "none".
func (c Control) String() string {
	if c.kind == KindNone {
		return "none"
	}
	text := c.name()
	if text == "" {
		text = "unknown " + kinds[c.kind].noun
	}
	if c.part != Whole {
		text += "." + c.part.String()
	}
	if c.model != (Model{}) {
		text += "@" + c.model.String()
	}
	return text
}

// name returns the name of the whole control, or "" if there is no such thing.
func (c Control) name() string {
	if c.IsRaw() {
		return kinds[c.kind].prefix + strconv.Itoa(c.Index())
	}
	for i := range named {
		if n := &named[i]; n.control.kind == c.kind && n.control.index == c.index {
			return n.name
		}
	}
	if c.kind == KindKey {
		return ebiten.Key(c.index).String()
	}
	return ""
}

// ParseControl reads a control's name. Letter case and spaces around
// punctuation do not matter. The error for a misspelt name gives the nearest
// right one.
func ParseControl(text string) (Control, error) {
	name, tie, tied := strings.Cut(text, "@")
	words := strings.Split(name, ".")
	for i := range words {
		words[i] = strings.TrimSpace(words[i])
	}
	c, ok := lookUp(words)
	if !ok {
		return Control{}, unknownControl(strings.Join(words, "."))
	}
	if tied {
		model, err := ParseModel(tie)
		if err != nil {
			return Control{}, err
		}
		c = c.On(model)
	}
	if err := c.Validate(); err != nil {
		return Control{}, err
	}
	return c, nil
}

// lookUp finds a control by the words between the dots of its name.
func lookUp(words []string) (Control, bool) {
	if len(words) != 3 {
		return lookUpWhole(strings.Join(words, "."))
	}
	whole, ok := lookUpWhole(words[0] + "." + words[1])
	for p := X; ok && p <= Neg; p++ {
		if strings.EqualFold(words[2], p.String()) {
			return whole.Part(p), true
		}
	}
	return Control{}, false
}

func lookUpWhole(name string) (Control, bool) {
	for _, list := range [][]namedControl{named, aliases} {
		for _, n := range list {
			if len(name) == len(n.name) && strings.EqualFold(name, n.name) {
				return n.control, true
			}
		}
	}
	for kind := KindJoyButton; kind <= KindBall; kind++ {
		prefix := kinds[kind].prefix
		if len(name) > len(prefix) && strings.EqualFold(name[:len(prefix)], prefix) {
			index, err := strconv.ParseUint(name[len(prefix):], 10, 30)
			return control(kind, int(index)), err == nil || errors.Is(err, strconv.ErrRange)
		}
	}
	var key ebiten.Key
	err := key.UnmarshalText([]byte(name))
	return Key(key), err == nil
}

// unknownControl is the error for a misspelt name. The search for the right one
// is costly, and waits until the error is shown.
type unknownControl string

func (e unknownControl) Error() string {
	name := string(e)
	if name == "" {
		return "a control's name is missing"
	}
	if nearest := textfile.Nearest(name, suggestions(name)); nearest != "" {
		return fmt.Sprintf("unknown control %.60q; did you mean %s?", name, nearest)
	}
	return fmt.Sprintf("unknown control %.60q", name)
}

// suggestions lists the right names, with raw controls under the number that
// the misspelt name holds.
func suggestions(misspelt string) []string {
	number := 0
	if at := strings.IndexAny(misspelt, "0123456789"); at >= 0 {
		_, _ = fmt.Sscanf(misspelt[at:], "%3d", &number) // 0 will do otherwise
	}
	wholes := []Control{JoyButton(number), JoyAxis(number), JoyHat(number), JoyBall(number)}
	for key := ebiten.Key(0); key <= ebiten.KeyMax; key++ {
		wholes = append(wholes, Key(key))
	}
	for _, n := range named {
		wholes = append(wholes, n.control)
	}
	var names []string
	for _, whole := range wholes {
		for p := Whole; p <= Neg; p++ {
			if whole.kind.hasPart(p) {
				names = append(names, whole.Part(p).String())
			}
		}
	}
	return names
}
