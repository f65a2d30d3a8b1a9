package syntax

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/input"
)

// MaxChord is the most controls in a chord.
const MaxChord = 8

// Check returns an error that names both if b cannot drive an action, which must be a declared one.
func (b Binding) Check(action actions.Action) error {
	err := b.Validate()
	if err == nil {
		err = b.fit(action.Kind())
	}
	if err != nil {
		return fmt.Errorf("%v cannot drive %v: %w", b, action, err)
	}
	return nil
}

func (b Binding) fit(kind actions.Kind) error {
	switch {
	case kind == actions.KindVector && !b.IsVector():
		return errors.New("a vector needs two dimensions, as from a stick, dpad(up, down, left, right) or stick(x, y)")
	case kind == actions.KindButton && slices.ContainsFunc(b.Steps, shape.Step.Converts):
		return errors.New("cursor, toward, speed and flick give nothing that can be pressed")
	case kind == actions.KindAxis && b.IsVector() && !b.Has(shape.Flick):
		return errors.New("an axis has one dimension, as from a stick's .X or .Y or from axis(negative, positive)")
	case kind == actions.KindButton && b.Uses(input.KindPosition):
		return errors.New("a position cannot be pressed")
	}
	return nil
}

// Validate finds the mistakes that do not depend on the action.
func (b Binding) Validate() error {
	if len(b.Controls) == 0 {
		return errors.New("no control is given")
	}
	if b.Form == FormChord && len(b.Controls) > MaxChord {
		return fmt.Errorf("%d controls are past the limit of %d in a chord", len(b.Controls), MaxChord)
	}
	for i, c := range b.Controls {
		if c == None && b.HasOpposites() {
			continue
		}
		if err := b.checkControl(c, b.Controls[:i]); err != nil {
			return err
		}
	}
	for i, s := range b.Steps {
		if s.Converts() && slices.ContainsFunc(b.Steps[:i], shape.Step.Converts) {
			return fmt.Errorf("%v: a binding takes only one of cursor, toward, speed and flick", s)
		}
		if err := b.checkStep(s); err != nil {
			return fmt.Errorf("%v: %w", s, err)
		}
	}
	return nil
}

func (b Binding) checkControl(c input.Control, before []input.Control) error {
	if err := c.Validate(); err != nil {
		return err
	}
	passed := b.Form == FormChord && len(before) == len(b.Controls)-1
	switch {
	case c.Class() != b.Class():
		return errors.New("one binding cannot mix keyboard and gamepad")
	case b.Form == FormChord && !passed && c.IsVector():
		return fmt.Errorf("%v is a vector; put it last, or take a part of it, such as %v", c, c.Part(input.Up))
	case b.Form > FormChord && c.IsVector():
		return fmt.Errorf("%v is a vector; take a part of it, such as %v", c, c.Part(input.Up))
	case b.Form != FormControl && b.Form != FormStick && !passed && isNoSwitch(c):
		return fmt.Errorf("%v is two switches; take one, such as %v", c, c.Part(input.Up))
	case b.Form == FormChord && slices.Contains(before, c):
		return fmt.Errorf("%v is in the chord twice", c)
	}
	return nil
}

func (b Binding) checkStep(s shape.Step) error {
	b, _ = b.Passed(actions.KindAxis)
	switch {
	case math.IsNaN(s.A-s.A) || math.IsNaN(s.B-s.B):
		return errors.New("its numbers must be finite")
	case s.IsZone() && (s.A < 0 || s.A >= s.B):
		return errors.New("inner must be at least 0, and less than outer")
	case s.Kind == shape.InvertY && !b.IsVector():
		return errors.New("only a vector has a y")
	case s.Kind == shape.Curve && s.A <= 0:
		return errors.New("the power must be above 0")
	case s.IsRange() && b.IsVector():
		return errors.New("a vector has no range; take its .X or .Y")
	case s.IsRange() && b.Form == FormChord:
		return errors.New("a chord is on or off, and has no range")
	case s.IsRange() && s.A == s.B:
		return errors.New("from and to must differ")
	case s.IsSOCD() && !b.SpelledOut().HasOpposites():
		return errors.New("only dpad(…), axis(…), a d-pad or a hat has opposite directions")
	case s.Converts():
		return b.checkConversion(s)
	}
	return nil
}

func (b Binding) checkConversion(s shape.Step) error {
	isPosition := b.Uses(input.KindPosition)
	switch {
	case s.Kind != shape.Speed && !b.IsVector():
		return errors.New("it needs two dimensions")
	case s.Kind == shape.Toward && !isPosition:
		return errors.New("it needs a position, such as Pointer.Position")
	case s.Kind != shape.Toward && (isPosition || slices.ContainsFunc(b.Controls, input.Control.IsMovement)):
		return errors.New("it needs something that is held, such as a stick, and no position or movement")
	case (s.Kind == shape.Cursor || s.Kind == shape.Speed) && s.A <= 0:
		return errors.New("the speed must be above 0")
	}
	return nil
}
