package profile

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/ohashi-go/ohashi/bindings/profile/internal/typed"
)

// value is a key's value, or an item of its list.
type value struct {
	kind   unstable.Kind
	text   string // a string without its quotes, or another scalar as typed
	line   int
	manner manner
}

// String returns the value, for a message.
func (v value) String() string {
	switch v.kind {
	case unstable.String:
		return strconv.Quote(excerpt(v.text))
	case unstable.Array:
		return "a list"
	case unstable.Table, unstable.InlineTable:
		return "a table"
	}
	return excerpt(v.text)
}

func (v value) wrongType(want string) error { return fmt.Errorf("want %s, not %v", want, v) }

func (v value) asText() (string, error) {
	if v.kind != unstable.String {
		return "", v.wrongType("text in quotes")
	}
	return v.text, nil
}

// switchWords are what a player may write for true and false.
var switchWords = map[string]bool{
	"yes": true, "on": true, "enabled": true, "1": true,
	"no": false, "off": false, "disabled": false, "0": false,
}

// asBool, asInt and asNumber also take their value in quotes.
func (v value) asBool() (bool, error) {
	word := strings.ToLower(strings.TrimSpace(v.text))
	if on, ok := switchWords[word]; ok && v.manner == lenient {
		return on, nil
	}
	if word != "true" && word != "false" {
		return false, v.wrongType("true or false")
	}
	return word == "true", nil
}

func (v value) asInt() (int, error) {
	base := 10
	if v.kind == unstable.Integer {
		base = 0 // TOML has Go's prefixes, and no leading zeros
	}
	i, err := strconv.ParseInt(v.text, base, 0)
	if err != nil {
		return 0, v.wrongType("a whole number")
	}
	return int(i), nil
}

// asNumber takes a decimal comma and a percentage from a player.
func (v value) asNumber() (float64, error) {
	if i, err := v.asInt(); err == nil {
		return float64(i), nil
	}
	text := strings.ReplaceAll(v.text, "_", "")
	if v.manner == lenient {
		text = strings.Replace(strings.TrimSpace(text), ",", ".", 1)
		if hundredths, ok := strings.CutSuffix(text, "%"); ok {
			text = strings.TrimSpace(hundredths) + "e-2" // a division would round again
		}
	}
	f, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(f) || math.IsInf(f, 0) {
		return 0, v.wrongType("a number")
	}
	return f, nil
}

// asChoice returns the place of the value among some words.
func (v value) asChoice(what string, words []string) (int, error) {
	if v.kind != unstable.String {
		return 0, v.wrongType("one of " + quoteList(words))
	}
	word := v.text
	if v.manner == lenient {
		word = strings.TrimRight(typed.Plain(word), ". ")
	}
	at := slices.Index(words, strings.ToLower(strings.TrimSpace(word)))
	if at < 0 {
		return 0, unknownName{what, v.text, words}
	}
	return at, nil
}
