package script

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	dmath "github.com/yohamta/donburi/features/math"

	"github.com/ohashi-go/ohashi/input"
)

const (
	maxTouches = 256
	maxTPS     = 1_000_000
)

// Call is a line that stands for a call that the game would make, such as
// "3 enable menu player=1".
type Call struct {
	Tick   int
	Verb   string   // in lower case, unless it was quoted
	Args   []string // without their quotes, and without player=N
	Player int      // 0 unless the line has player=N
}

// verb is a line that the player obeys by itself.
type verb struct {
	name  string
	usage string
	args  int  // how many it needs
	more  bool // further ones may follow
	obey  func(p *Player, args []word) error
}

var verbs = []verb{
	{"connect", "connect NAME pad, joystick or keyboard", 2, true, (*Player).connect},
	{"disconnect", "disconnect NAME", 1, false, (*Player).disconnect},
	{"focus", "focus on, focus off or focus resumed", 1, false, (*Player).focus},
	{"touch", "touch ID X,Y, touch ID up or touch scale N", 2, true, (*Player).touch},
	{"type", `type "TEXT"`, 1, false, (*Player).typeText},
	{"tps", "tps N", 1, false, (*Player).setTPS},
	{"end", "nothing after end", 0, false, (*Player).end},
}

func findVerb(name string) (verb, bool) {
	if i := slices.IndexFunc(verbs, func(v verb) bool { return strings.EqualFold(v.name, name) }); i >= 0 {
		return verbs[i], true
	}
	return verb{}, false
}

func (p *Player) obey(words []word) error {
	first, args := words[0], words[1:]
	if first.equals > 0 {
		return p.setAll(words)
	}
	v, ok := findVerb(first.text)
	if !ok || first.quoted {
		return p.call(first, args)
	}
	if len(args) < v.args || len(args) > v.args && !v.more {
		return fmt.Errorf("%.60q: want %s", join(words), v.usage)
	}
	return v.obey(p, args)
}

func (p *Player) call(verb word, args []word) error {
	call := Call{Tick: p.tick, Verb: verb.text}
	if !verb.quoted {
		call.Verb = strings.ToLower(verb.text)
	}
	for _, arg := range args {
		key, value, ok := arg.pair()
		if !ok || !strings.EqualFold(key, "player") {
			call.Args = append(call.Args, arg.text)
			continue
		}
		var err error
		if call.Player, err = number("player", value, 0, math.MaxInt32); err != nil {
			return err
		}
	}
	err := errors.ErrUnsupported
	if p.options.Call != nil {
		err = p.options.Call(call)
	}
	if errors.Is(err, errors.ErrUnsupported) {
		return unknownVerb(verb.text)
	} else if err != nil {
		return fmt.Errorf("%.60q: %w", join(append([]word{verb}, args...)), err)
	}
	return nil
}

func unknownVerb(text string) error {
	if _, control := splitTarget(text); isControl(control) {
		return fmt.Errorf("%.60q has no value: want %.60q", text, text+"=1")
	}
	names := []string{"enable", "disable", "rebind", "yield", "suppress", "bounds", "anchor"}
	if slices.Contains(names, strings.ToLower(text)) {
		return fmt.Errorf("%q stands for a call of the game, and nothing here takes it", text)
	}
	for _, v := range verbs {
		names = append(names, v.name)
	}
	return unknown("verb", text, names)
}

func isControl(text string) bool {
	_, err := input.ParseControl(text)
	return err == nil
}

func (p *Player) focus(args []word) error {
	state := strings.ToLower(args[0].text)
	switch state {
	case "on", "off":
		p.port.SetFocus(state == "on")
	case "resumed":
		p.port.Resume()
	default:
		return unknown("focus", args[0].text, []string{"on", "off", "resumed"})
	}
	return nil
}

func (p *Player) setScale(text string) error {
	scale, err := decimal(text)
	if possible := scale >= 1e-3 && scale <= 1e3; err == nil && !possible {
		err = fmt.Errorf("the scale %.60q must be from 0.001 to 1000", text)
	}
	p.port.SetScale(scale)
	return err
}

func (p *Player) touch(args []word) error {
	claimed := len(args) == 3 && strings.EqualFold(args[2].text, "claimed")
	switch {
	case len(args) > 2 && !claimed:
		return fmt.Errorf("%.60q: want touch ID X,Y or touch ID up, which only \"claimed\" can follow", "touch "+join(args))
	case strings.EqualFold(args[0].text, "scale"):
		return p.setScale(args[1].text)
	}
	id, err := number("finger", args[0].text, math.MinInt, math.MaxInt)
	if err != nil {
		return err
	}
	if claimed {
		p.port.ClaimTouch(id)
	}
	at := slices.IndexFunc(p.touches, func(t input.Touch) bool { return t.ID == id })
	if strings.EqualFold(args[1].text, "up") {
		if at >= 0 {
			p.touches = slices.Delete(p.touches, at, at+1)
		}
		return nil
	}
	x, y, err := vector(args[1].text)
	touch := input.Touch{ID: id, Position: dmath.NewVec2(finite(x), finite(y))}
	switch {
	case err != nil:
		return fmt.Errorf("touch %d %.60q: %w", id, args[1].text, err)
	case at >= 0:
		p.touches[at] = touch
	case len(p.touches) == maxTouches:
		return fmt.Errorf("past the limit of %d fingers at once", maxTouches)
	default:
		p.touches = append(p.touches, touch)
	}
	return nil
}

func (p *Player) typeText(args []word) error {
	for _, r := range args[0].text {
		p.port.Type(r)
	}
	return nil
}

func (p *Player) setTPS(args []word) error {
	if length, err := time.ParseDuration(strings.ToLower(args[0].text)); err == nil && length > 0 {
		p.port.SetElapsed(length)
		return nil
	}
	tps, err := number("rate of ticks", args[0].text, 1, maxTPS)
	p.port.SetTPS(tps) // which ignores the 0 of a mistake
	return err
}

func (p *Player) end([]word) error { return p.Close() }

// finite reads NaN and infinity as 0, as a feed does.
func finite(v float64) float64 {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return 0
	}
	return v
}

func join(words []word) string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.text
	}
	return strings.Join(texts, " ")
}
