package tsptw

import (
	"math/bits"
	"slices"

	"example.com/parry/internal/budget"
)

const (
	neighborhood = 10      // How many customers a walk can remember at a node.
	maxSuffixes  = 1 << 20 // The most suffixes in all.
	maxBucket    = 128     // The most suffixes at one position and node.
)

// suffix is the end of a walk, from some position and node to the depot.
type suffix struct {
	cost   float64 // Travel, less the prizes of the nodes after the first.
	latest float64 // The latest service at the first node.
	next   int32   // The rest of the walk.
	node   uint16
	memory uint16 // The neighbors of the node that the walk remembers visiting.
}

type span struct{ from, to int32 }

// relaxation is the ng-route relaxation with positions. A walk has as many visits as a tour and keeps
// the windows, but may return to a customer once it has left that customer's neighborhood. Lagrangian
// prizes draw it towards visiting each just once. Neighborhoods begin empty and grow where walks cycle.
type relaxation struct {
	*network
	neighbors [][]int
	bit       [][]uint16 // bit[i][j] stands for j in a memory at i, or is 0.
	prizes    []float64
	suffixes  []suffix
	buckets   [][]span // The suffixes of each position and node, cheapest first.
	bucketCap int

	bound          float64 // The best so far, given by bestPrizes.
	bestPrizes     []float64
	direction      []float64
	stride         float64
	steps, stalled int
}

func newRelaxation(g *network) *relaxation {
	nodes := len(g.Cost)
	r := &relaxation{network: g, neighbors: make([][]int, nodes), bit: square[uint16](nodes), buckets: square[span](nodes + 1),
		prizes: make([]float64, nodes), bestPrizes: make([]float64, nodes), direction: make([]float64, nodes), bound: -infinity, stride: 1}
	buckets := 0
	for _, open := range g.open {
		buckets += len(open)
	}
	r.bucketCap = max(1, min(maxBucket, maxSuffixes/buckets))
	return r
}

// forbidCycles makes each customer that a walk repeats a neighbor of the nodes between the two
// visits, if they all have room.
func (r *relaxation) forbidCycles(walk []int) {
	left := make([]int, len(r.Cost))
	for position, node := range walk {
		between := walk[left[node]:position]
		full := func(other int) bool { return r.bit[other][node] == 0 && len(r.neighbors[other]) == neighborhood }
		if left[node] > 0 && !slices.ContainsFunc(between, full) {
			for _, other := range between {
				if r.bit[other][node] == 0 {
					r.bit[other][node] = 1 << len(r.neighbors[other])
					r.neighbors[other] = append(r.neighbors[other], node)
				}
			}
		}
		left[node] = position + 1
	}
}

func (r *relaxation) bucket(position, node int) []suffix {
	at := r.buckets[position][node]
	return r.suffixes[at.from:at.to]
}

// label finds the suffixes under the present prizes, and reports whether the budget sufficed.
func (r *relaxation) label(b *budget.Budget) bool {
	end := len(r.Cost)
	r.suffixes = append(r.suffixes[:0], suffix{latest: r.latest[0]})
	r.buckets[end][0] = span{0, 1}
	var front []suffix
	for position := end - 1; position >= 0; position-- {
		for _, node := range r.open[position] {
			front = front[:0]
			for _, next := range r.open[position+1] {
				if !r.arcs[node][next] {
					continue
				}
				rest := r.buckets[position+1][next]
				front = r.prepend(front, node, next, rest)
				if !b.Spend(1 + int(rest.to-rest.from)*(2+len(front)/12)) {
					return false
				}
			}
			from := len(r.suffixes)
			r.suffixes = append(r.suffixes, merged(front, r.bucketCap)...)
			r.buckets[position][node] = span{int32(from), int32(len(r.suffixes))}
		}
	}
	return true
}

// prepend puts a node before the suffixes of a bucket, and adds them to a front of that node.
func (r *relaxation) prepend(front []suffix, node, next int, rest span) []suffix {
	travel, returns := r.Cost[node][next], r.bit[next][node]
	for i := rest.from; i < rest.to; i++ {
		old := &r.suffixes[i]
		latest := old.latest - travel
		if latest > r.latest[node] {
			latest = r.latest[node]
		}
		if latest < r.earliest[node] || old.memory&returns != 0 {
			continue
		}
		s := suffix{cost: old.cost + travel - r.prizes[next], latest: latest, next: i, node: uint16(node)}
		s.memory = r.remembered(node, next, latest)
		for memory := old.memory; memory != 0; memory &= memory - 1 {
			s.memory |= r.remembered(node, r.neighbors[next][bits.TrailingZeros16(memory)], latest)
		}
		front = admit(front, s)
	}
	return front
}

// remembered returns the bit of a visited customer, unless time already keeps the walk from it.
func (r *relaxation) remembered(node, visited int, latest float64) uint16 {
	if bit := r.bit[node][visited]; bit != 0 && r.earliest[visited]+r.shortest[visited][node] <= latest {
		return bit
	}
	return 0
}

// admit adds a suffix to a front, which is sorted by cost and holds none that another dominates.
func admit(front []suffix, s suffix) []suffix {
	at := 0
	for i := 0; i < len(front) && front[i].cost <= s.cost; i++ {
		if front[i].latest >= s.latest && front[i].memory&^s.memory == 0 {
			return front
		}
		if front[i].cost < s.cost {
			at++
		}
	}
	kept := front[:at]
	for _, old := range front[at:] {
		if old.latest > s.latest || s.memory&^old.memory != 0 {
			kept = append(kept, old)
		}
	}
	return slices.Insert(kept, at, s)
}

// merged shortens a front by replacing its dearest suffixes with one that dominates them all.
func merged(front []suffix, most int) []suffix {
	if len(front) <= most {
		return front
	}
	last := &front[most-1]
	for _, s := range front[most:] {
		last.latest, last.memory = max(last.latest, s.latest), last.memory&s.memory
	}
	return front[:most]
}

// completion bounds travel less prizes, from a service at the given position, node and time to the
// depot, for a tour that has visited the given neighbors of the node.
func (r *relaxation) completion(position, node int, now float64, visited uint16) float64 {
	for _, s := range r.bucket(position, node) {
		if s.latest >= now && s.memory&visited == 0 {
			return s.cost
		}
	}
	return infinity
}
