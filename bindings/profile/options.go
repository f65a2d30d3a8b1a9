package profile

import (
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
)

const assistsKey = "assists"

// assistWords name the bits of a [bindings.Assist], from the lowest.
var assistWords = []string{"toggle", "repeat"}

// readSetting reads an entry of [options].
func readSetting(n *node) (bindings.Setting, float64, error) {
	var keys []string
	for _, s := range bindings.Settings() {
		if s.String() == n.key() {
			value, err := settingValue(s, n.value)
			return s, value, err
		}
		keys = append(keys, s.String())
	}
	return 0, 0, unknownName{"option", n.name, append(keys, assistsKey)}
}

func settingValue(s bindings.Setting, v value) (float64, error) {
	if words := s.Choices(); words != nil {
		at, err := v.asChoice(s.String(), words)
		return float64(at), err
	}
	if s.Info().Switch {
		on, err := v.asBool()
		if on {
			return 1, nil
		}
		return 0, err
	}
	number, err := v.asNumber()
	if err != nil {
		return 0, err
	}
	if s.Info().Default > 1 && strings.Contains(v.text, "%") { // it counts something, and is no share
		return 0, v.wrongType("a plain number")
	}
	var trial bindings.Table
	return number, trial.SetSetting(s, number)
}

func writeSetting(root *node, s bindings.Setting, value float64) {
	text := formatNumber(value)
	if s.Info().Switch {
		text = strconv.FormatBool(value != 0)
	} else if words := s.Choices(); words != nil {
		text = quote(words[int(value)])
	}
	root.table("options").set(s.String(), text)
}

func (p *profileReader) readOptions(options *node) {
	for _, n := range p.entriesOf(options) {
		if n.key() == assistsKey {
			for _, set := range p.entriesOf(n) {
				p.eachAction(set, p.readAssists)
			}
		} else if setting, value, err := readSetting(n); p.accept(n, err) {
			p.changes.Settings[setting] = value
		}
	}
}

func (p *profileReader) readAssists(n *node, action actions.Action) {
	var assist bindings.Assist
	p.eachItem(n, func(item value) error {
		one, err := readAssist(item)
		assist |= one
		return err
	})
	if trial := p.defaults; p.accept(n, trial.SetAssist(action, assist)) {
		p.changes.Assists[action] = assist
	}
}

func readAssist(v value) (bindings.Assist, error) {
	bit, err := v.asChoice("assist", assistWords)
	if err != nil {
		return 0, err
	}
	return 1 << bit, nil
}

func writeAssists(root *node, action actions.Action, assist bindings.Assist) {
	var words []string
	for bit, word := range assistWords {
		if assist&(1<<bit) != 0 {
			words = append(words, word)
		}
	}
	if len(words) > 0 {
		root.table("options", assistsKey, action.Set().Name()).set(action.Name(), quoteList(words))
	}
}
