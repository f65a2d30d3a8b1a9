package arena

import "github.com/yohamta/donburi/ecs"

const (
	breakTicks = 110 // between two waves
	maxCrowd   = 45  // foes, past which no more arrive
)

// Wave is the foes that must be beaten before the next break.
type Wave struct {
	Number int // from 1
	// Break is the ticks until its first foe arrives.
	Break int

	queue []Species
	wait  int // until the next group
}

// HasBoss reports whether the wave has a fugu.
func (w Wave) HasBoss() bool { return w.Number%5 == 0 }

func (r *Round) sendWaves(*ecs.ECS) {
	w := &r.Wave
	countDown(&w.Break, &w.wait)
	crowd := count(r, Foes)
	switch {
	case r.Over():
	case len(w.queue) == 0 && crowd == 0:
		r.nextWave()
	case w.Break == 0 && crowd < maxCrowd && (w.wait == 0 || crowd == 0):
		size := min(2+w.Number/2+count(r, Ships), len(w.queue))
		for _, s := range w.queue[:size] {
			r.addFoe(s, r.clearSpot(), ArrivalTicks)
		}
		w.queue, w.wait = w.queue[size:], max(150-5*w.Number, 70)
	}
}

func (r *Round) nextWave() {
	if r.Wave.Number > 0 {
		r.Score += 100 * r.Wave.Number
		r.tellWave(WaveCleared)
		r.mend()
	}
	r.Wave = Wave{Number: r.Wave.Number + 1, Break: breakTicks}
	r.chainEnds += breakTicks + ArrivalTicks
	r.Wave.queue = r.muster()
	r.tellWave(WaveBegan)
}

// muster lists a wave's foes. Each of the first four waves brings a new species,
// and there are half as many foes again for each further player.
func (r *Round) muster() (queue []Species) {
	if r.Wave.HasBoss() {
		queue = append(queue, Fugu)
	}
	mix := []Species{Onigiri, Onigiri, Chili, Onigiri, Maki, Onigiri, Mochi, Dango, Chili, Dango, Maki, Chili, Mochi}
	mix = mix[:min(2*r.Wave.Number-1, len(mix))]
	for range (6 + 4*r.Wave.Number) * (1 + count(r, Ships)) / 2 {
		queue = append(queue, mix[r.dice.IntN(len(mix))])
	}
	return queue
}

// clearSpot returns a place away from every ship, if a few tries find one.
func (r *Round) clearSpot() (at Vec) {
	room := float64(250 - 25*count(r, Ships))
	for range 20 {
		at = Vec{r.between(Left+30, Right-30), r.between(Top+30, Bottom-30)}
		if r.nearestShip(at).Sub(at).Len() > room {
			break
		}
	}
	return at
}
