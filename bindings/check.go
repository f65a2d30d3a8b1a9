package bindings

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/input"
)

// Limits on a table.
const (
	maxActions  = 4096
	maxBindings = 64 // of one action
	maxChord    = 8
)

// Check returns an error that names both if a source cannot drive an action.
func Check(action actions.Action, source Source) error {
	if action == nil || action.Set() == nil {
		return fmt.Errorf("%v is bound to an action that was never declared", source)
	}
	b := From(source)
	err := b.check()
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
	case kind == actions.KindVector && !b.isVector():
		return errors.New("a vector needs two dimensions, as from a stick, dpad(up, down, left, right) or stick(x, y)")
	case kind == actions.KindAxis && b.isVector():
		return errors.New("an axis has one dimension, as from a stick's .X or .Y or from axis(negative, positive)")
	case kind == actions.KindButton && b.uses(input.KindPosition):
		return errors.New("a position cannot be pressed")
	}
	return nil
}

// check finds the mistakes that do not depend on the action.
func (b Binding) check() error {
	if len(b.controls) == 0 {
		return errors.New("no control is given")
	}
	if b.form == FormChord && len(b.controls) > maxChord {
		return fmt.Errorf("%d controls are past the limit of %d in a chord", len(b.controls), maxChord)
	}
	for i, c := range b.controls {
		if c == none && b.hasOpposites() {
			continue
		}
		if err := b.checkControl(c, b.controls[:i]); err != nil {
			return err
		}
	}
	for _, s := range b.steps {
		if err := s.check(b); err != nil {
			return fmt.Errorf("%v: %w", s, err)
		}
	}
	return nil
}

func (b Binding) checkControl(c input.Control, before []input.Control) error {
	if err := c.Validate(); err != nil {
		return err
	}
	_, part := c.Split()
	switch {
	case c.Class() != b.Class():
		return errors.New("one binding cannot mix keyboard and gamepad")
	case b.form != FormControl && c.IsVector():
		return fmt.Errorf("%v is a vector; take a part of it, such as %v", c, c.Part(input.Up))
	case b.form != FormControl && b.form != FormStick && isSwitches(c) && (part == input.X || part == input.Y):
		return fmt.Errorf("%v is two switches; take one, such as %v", c, c.Part(input.Up))
	case b.form == FormChord && slices.Contains(before, c):
		return fmt.Errorf("%v is in the chord twice", c)
	}
	return nil
}
