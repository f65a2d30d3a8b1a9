package main

import (
	"errors"
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input/script"
)

func (p *player) yield(args []string) error {
	wrong := errors.New("want yield pointer, yield keys, yield pointer keys or yield none")
	if len(args) == 0 {
		return wrong
	}
	var what bindings.Share
	for _, arg := range args {
		switch word := strings.ToLower(arg); {
		case word == bindings.Pointer.String():
			what |= bindings.Pointer
		case word == bindings.Keys.String():
			what |= bindings.Keys
		case word != "none" || len(args) > 1:
			return fmt.Errorf("%w, not %.60q", wrong, arg)
		}
	}
	p.Seat().Yield(what)
	return nil
}

func (p *player) noteSuppress(args []string) error {
	if len(args) != 1 {
		return errors.New("want suppress SET.ACTION")
	}
	action, err := p.Table().FindAction(args[0])
	if err == nil {
		p.suppressed = append(p.suppressed, action)
	}
	return err
}

func (p *player) suppress() {
	for _, action := range p.suppressed {
		p.Suppress(action)
	}
	p.suppressed = p.suppressed[:0]
}

// place sets the seat's bounds or its anchor.
func (p *player) place(c script.Call) error {
	const farthest = 1e9
	text := strings.Join(c.Args, " ")
	first, second, _ := strings.Cut(text, ",")
	x, errX := strconv.ParseFloat(strings.TrimSpace(first), 64)
	y, errY := strconv.ParseFloat(strings.TrimSpace(second), 64)
	sound := errX == nil && errY == nil && math.Abs(x) <= farthest && math.Abs(y) <= farthest
	switch {
	case c.Verb == "anchor" && sound:
		p.Seat().Anchor = dmath.NewVec2(x, y)
	case c.Verb == "anchor":
		return fmt.Errorf("want anchor X,Y, not %.60q", text)
	case sound && min(x, y) >= 0:
		p.Seat().Bounds = image.Rect(0, 0, int(math.Round(x)), int(math.Round(y)))
	default:
		return fmt.Errorf("want bounds WIDTH,HEIGHT, not %.60q", text)
	}
	return nil
}
