package arena

import "fmt"

// Verb is what happened.
type Verb string

// What can happen to a ship, and to a wave.
const (
	Moved     Verb = "moves"
	Stopped   Verb = "stops"
	Fired     Verb = "fires"
	Charged   Verb = "is charged"
	Skewered  Verb = "throws a skewer"
	Dashed    Verb = "dashes"
	Whirled   Verb = "whirls"
	Mined     Verb = "drops wasabi"
	Detonated Verb = "sets off wasabi"
	Bombed    Verb = "bombs"
	Hit       Verb = "is hit"
	Downed    Verb = "is down"

	WaveBegan   Verb = "begins"
	WaveCleared Verb = "is cleared"
)

// Event is something that the game may want to answer, as with rumble.
type Event struct {
	Verb Verb
	// Player is the ship's seat. It is -1 for a wave.
	Player     int
	At, Toward Vec
	Wave       int
}

// String returns a line such as "P1 dashes at 480,294 toward 1.0,0.0".
func (e Event) String() string {
	if e.Player < 0 {
		return fmt.Sprint("wave ", e.Wave, " ", e.Verb)
	}
	return fmt.Sprintf("P%d %s at %.0f,%.0f toward %.1f,%.1f", e.Player+1, e.Verb, e.At.X, e.At.Y, e.Toward.X, e.Toward.Y)
}

func (r *Round) tell(verb Verb, p pilot, toward Vec) {
	r.Events = append(r.Events, Event{verb, p.Player, p.Pos, toward, r.Wave.Number})
}

func (r *Round) tellWave(verb Verb) {
	r.Events = append(r.Events, Event{Verb: verb, Player: -1, Wave: r.Wave.Number})
}
