package profile

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/input"
)

// The first release keeps unknown keys as they are, but a list with a binding that it
// does not know becomes a comment, and only the rest of that list stays in force. A
// player who went back to such a build gets the whole list again here.

// notInForce ends a comment that looks like such a list and is not to be restored.
const notInForce = "  # not in force"

var laterWords = regexp.MustCompile(`Pointer\.|Mouse\.Look|\.Gyro|\.Accel|@[^ ]*/|\| (cursor|toward|speed|flick)`)

// isLater reports whether the first release would refuse a binding.
func isLater(b bindings.Binding) bool {
	text, controls := b.String(), b.Controls()
	last := controls[len(controls)-1]
	_, part := last.Split()
	isSwitches := (part == input.X || part == input.Y) && (last.Kind() == input.KindDPad || last.Kind() == input.KindHat)
	passesValue := b.Form() == bindings.FormChord && (last.IsVector() || isSwitches || b.HasStep("range"))
	return laterWords.MatchString(text) || passesValue
}

// restoreLists takes the comments of earlier saves, and returns those that stay comments.
func (p *profileReader) restoreLists(comments []string) (stay []string) {
	live := map[listKey]int{}
	for i, list := range p.lists {
		live[listKey{list.Action, list.Class}] = i
	}
	for len(comments) > 0 {
		lines := comments[:listLines(comments)]
		list, ok := p.laterList(strings.Join(lines, "\n"))
		if !ok {
			stay, comments = append(stay, comments[0]), comments[1:]
			continue
		}
		comments = comments[len(lines):]

		key, rest := listKey{list.Action, list.Class}, slices.DeleteFunc(slices.Clone(list.Bindings), isLater)
		switch at, isLive := live[key]; {
		case isLive && len(rest) > 0 && equalLists(p.lists[at].Bindings, rest):
			p.lists[at] = list
		case !isLive && (len(rest) == 0 || equalLists(p.defaults.Bindings(list.Action, list.Class), rest)):
			live[key], p.lists = len(p.lists), append(p.lists, list)
		default: // the player has changed it since
			stay = append(stay, lines...)
			stay[len(stay)-1] += notInForce
		}
	}
	return stay
}

func equalLists(a, b []bindings.Binding) bool { return slices.EqualFunc(a, b, bindings.Binding.Equal) }

// listLines returns how many lines the list takes that starts on the first.
func listLines(lines []string) int {
	if !strings.HasSuffix(lines[0], "[") {
		return 1
	}
	return max(1, 1+slices.Index(lines[:min(len(lines), maxBindings+2)], "]"))
}

// laterList reads a comment that is a list just as [Write] writes it, with a
// binding for which [isLater] holds.
func (p *profileReader) laterList(text string) (list sourcedList, ok bool) {
	if !strings.HasSuffix(text, "]") {
		return list, false
	}
	doc, err := parse("", text, strict)
	if err != nil {
		return list, false
	}
	n := doc.root
	for len(n.children) == 1 {
		n = n.children[0]
	}
	path := placeOf(n.path())
	class, isList := classOf(n)
	if len(path) != 3 || !isList || p.sets[path[0]] == nil || p.sets[path[0]].Action(path[1]) == nil {
		return list, false
	}
	list = sourcedList{List: bindings.List{Action: p.sets[path[0]].Action(path[1]), Class: class}, entry: n}
	for _, item := range n.items {
		b, err := readBinding(item, list.Action, class)
		if err != nil {
			return list, false
		}
		list.Bindings, list.lines = append(list.Bindings, b), append(list.lines, item.line)
	}
	asWritten := dottedKey(n.path()...) + " = " + quoteBindings(list.Bindings)
	return list, text == asWritten && slices.ContainsFunc(list.Bindings, isLater)
}
