package input

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/ohashi-go/ohashi/input/internal/spelling"
)

// ParseControl reads a control's name: the one that [Control.String] writes, or an
// everyday one such as "Left Shift", "PgUp", "/", "LMB" or "Pad.A". Letter case
// does not matter, nor do spaces, underscores and hyphens between words.
//
// The error for a misspelt name gives the nearest right one. The error for a name
// that games use in two ways, such as "Num1", gives both.
func ParseControl(text string) (Control, error) {
	name, tie, tied := strings.Cut(text, "@")
	if strings.TrimSpace(text) == "@" {
		name, tied = text, false
	}
	name = strings.TrimSpace(name)
	found := lookUp(name)
	if len(found) != 1 {
		return Control{}, nameError{name, found}
	}
	c := found[0]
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

var spellings = sync.OnceValue(func() *spelling.Index[Control] {
	index := new(spelling.Index[Control])
	for _, n := range allNamed() {
		index.Add(n.control, n.name, n.also)
	}
	for _, c := range numbered(0) {
		index.Add(c, c.name(), "")
	}
	for _, p := range prefixes {
		index.AddPrefix(p.proper, p.also)
	}
	return index
})

// lookUp returns all that a name can mean.
func lookUp(name string) (found []Control) {
	folded := spellings().Fold(name)
	if found := lookUpWhole(folded); found != nil {
		if kinds[found[0].kind].prefix != "" && negative.MatchString(name) {
			return nil
		}
		return found
	}
	for _, noun := range []string{"key", "button"} { // as in "Windows key"
		if stem, ok := strings.CutSuffix(folded, noun); ok {
			return lookUpWhole(stem)
		}
	}
	for p := X; int(p) < len(parts); p++ {
		part := strings.ToLower(p.String())
		stem, ok := strings.CutSuffix(folded, part)
		if !ok {
			continue
		}
		wholes := lookUpWhole(stem)
		// A part that the control lacks is passed on, for Validate to explain.
		insisted := len(wholes) == 1 && strings.Count(name, ".") > 1
		for _, whole := range wholes {
			if whole.part == Whole && (whole.kind.hasPart(p) || insisted) {
				found = append(found, whole.Part(p))
			}
		}
	}
	return found
}

// negative matches a sign that folding would take for a hyphen.
var negative = regexp.MustCompile(`-\s*\d+$`)

func lookUpWhole(folded string) []Control {
	if found := spellings().Meanings(folded); found != nil {
		return found
	}
	stem := strings.TrimRight(folded, "0123456789")
	index, err := strconv.ParseUint(folded[len(stem):], 10, 30)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return nil
	}
	if first := spellings().Meanings(stem + "0"); len(first) == 1 && kinds[first[0].kind].prefix != "" {
		return []Control{control(first[0].kind, int(index))}
	}
	return nil
}

// numbered returns the control of that number, of each kind that goes by numbers.
func numbered(number int) (controls []Control) {
	for kind := range kinds {
		if kinds[kind].prefix != "" {
			controls = append(controls, control(Kind(kind), number))
		}
	}
	return controls
}

// nameError is the error for a name with no meaning, or with several. The search
// for the nearest name is costly, and waits until the error is shown.
type nameError struct {
	name     string
	meanings []Control
}

func (e nameError) Error() string {
	if e.name == "" {
		return "a control's name is missing"
	}
	if len(e.meanings) > 1 {
		return fmt.Sprintf("%.60q means %v in some games and %v in others: write the one you mean", e.name, e.meanings[0], e.meanings[1])
	}
	if nearest := spellings().Nearest(e.name, derivedNames(e.name)); nearest != "" {
		return fmt.Sprintf("unknown control %.60q; did you mean %s?", e.name, nearest)
	}
	return fmt.Sprintf("unknown control %.60q", e.name)
}

var firstNumber = regexp.MustCompile(`\d{1,3}`)

// derivedNames lists the right names that no table holds: parts, and numbered
// controls under the number that the misspelt name has.
func derivedNames(misspelt string) (names []string) {
	number, _ := strconv.Atoi(firstNumber.FindString(misspelt)) // 0 will do otherwise
	wholes := numbered(number)
	for _, n := range named {
		wholes = append(wholes, n.control)
	}
	for _, whole := range wholes {
		for p := range Part(len(parts)) {
			if whole.kind.hasPart(p) {
				names = append(names, whole.Part(p).String())
			}
		}
	}
	return names
}
