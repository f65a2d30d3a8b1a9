package mapping

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Bind is one field of a line: an input that drives an output.
type Bind struct {
	Output Output
	Half   Half // the part of the output that is driven, if it is an axis
	Input  Input
}

// Input is a control of the raw joystick.
type Input struct {
	Kind     InputKind
	Index    int   // counted from 0 within its kind
	Mask     uint8 // for a hat: a sum of 1 up, 2 right, 4 down, 8 left, of which any counts
	Half     Half  // for an axis: the part that is read
	Inverted bool  // for an axis: the ends of that part change places
}

// InputKind tells buttons, axes and hats apart.
type InputKind uint8

// The kinds of input.
const (
	Button InputKind = iota
	Axis
	Hat
)

// Half selects a part of an axis.
type Half int8

// The parts of an axis.
const (
	Whole    Half = 0  // from -1 to 1
	Positive Half = 1  // from 0 to 1
	Negative Half = -1 // from 0 to -1
)

// The most that one device can have.
const (
	maxAxes    = 64
	maxButtons = 512
	maxHats    = 8
)

const allDirections = 1 | 2 | 4 | 8

func (h Half) sign() string {
	switch h {
	case Positive:
		return "+"
	case Negative:
		return "-"
	default:
		return ""
	}
}

func cutSign(s string) (Half, string) {
	if rest, ok := strings.CutPrefix(s, "+"); ok {
		return Positive, rest
	}
	if rest, ok := strings.CutPrefix(s, "-"); ok {
		return Negative, rest
	}
	return Whole, s
}

// String returns b as a line writes it, such as "+leftx:h0.2".
func (b Bind) String() string {
	half := b.Half
	if b.Output.isButton() {
		half = Whole
	}
	return half.sign() + b.Output.String() + ":" + b.Input.String()
}

// String returns in as a line writes it, such as "b3", "-a1~" or "h0.4".
func (in Input) String() string {
	switch {
	case in.Kind == Hat:
		return fmt.Sprintf("h%d.%d", in.Index, in.Mask)
	case in.Kind == Axis && in.Inverted:
		return fmt.Sprintf("%sa%d~", in.Half.sign(), in.Index)
	case in.Kind == Axis:
		return fmt.Sprintf("%sa%d", in.Half.sign(), in.Index)
	default:
		return fmt.Sprintf("b%d", in.Index)
	}
}

// parseInput ignores a sign or a "~" on a button or a hat, as SDL does.
func parseInput(text string) (Input, error) {
	half, text := cutSign(strings.ToLower(strings.ReplaceAll(text, " ", "")))
	text, inverted := strings.CutSuffix(text, "~")

	if number, ok := strings.CutPrefix(text, "a"); ok {
		index, err := parseNumber("axis", number, maxAxes-1)
		return Input{Kind: Axis, Index: index, Half: half, Inverted: inverted}, err
	}
	if number, ok := strings.CutPrefix(text, "b"); ok {
		index, err := parseNumber("button", number, maxButtons-1)
		return Input{Kind: Button, Index: index}, err
	}
	if numbers, ok := strings.CutPrefix(text, "h"); ok {
		return parseHat(numbers)
	}
	return Input{}, errors.New("want a button such as b0, an axis such as a0 or a hat such as h0.1")
}

func parseHat(numbers string) (Input, error) {
	number, direction, _ := strings.Cut(numbers, ".")
	index, err := parseNumber("hat", number, maxHats-1)
	if err != nil {
		return Input{}, err
	}
	mask, err := parseNumber("direction after the dot", direction, allDirections)
	return Input{Kind: Hat, Index: index, Mask: uint8(mask)}, err
}

func parseNumber(what, digits string, most int) (int, error) {
	n, err := strconv.ParseUint(digits, 10, 16)
	if err != nil || int(n) > most {
		return 0, fmt.Errorf("the %s must be a number from 0 to %d", what, most)
	}
	return int(n), nil
}
