package predict

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/wae/wae/lang"
	"github.com/wae/wae/repl/internal/semantics"
)

// stateTopics lists the topics of the level smol. No other belief about state gives the wrong answer that a
// pattern is written for and, where the language allows, no other goes wrong on it at all.
//
// Besides the letters of any [pattern], U, V and W stand for names of vectors, G and H for functions, N for a count, and {a|b} for a or b.
func stateTopics() []Topic {
	against := func(belief lang.Belief, texts ...string) (patterns []pattern) {
		for _, text := range texts {
			patterns = append(patterns, pattern{semantics.Describe(belief), lang.Eager, text})
		}
		return patterns
	}
	return []Topic{
		{"recursion", slices.Concat(
			against(lang.BeliefIsolatedFun,
				"(deffun (F N) (if (= N 0) A (+ N (F (- N 1))))) (F {2|3})"),
			against(lang.BeliefFlatEnv,
				"(deffun (F N) (if (= N 0) A (+ (F (- N 1)) N))) (F {2|3})",
				"(deffun (F N) (defvar X (* N A)) (when (> N 1) (F (- N 1))) X) (F {2|3})"),
			against(lang.BeliefNestedDef,
				"(deffun (F N) (if (= N 0) A (G (- N 1)))) (deffun (G N) (if (= N 0) B (F (- N 1)))) (G 1) (F {1|2|3})"),
			against(lang.BeliefCallsCopyStructs,
				"(deffun (F V N) (vec-set! V N N) (when (> N 0) (F V (- N 1)))) (defvar W (mvec A B C)) (F W {1|2}) W"),
			against(lang.BeliefLazy,
				"(deffun (F N) (+ (/ A N) (F (- N 1)))) (deffun (G X Y) Y) (G (F {1|2}) B)"))},
		{"definitions", slices.Concat(
			against(lang.BeliefLazy,
				"(defvar X (/ A 0)) (defvar Y B) (~ Y C)",
				"(deffun (F X Y) (~ X A)) (F B (/ C 0))",
				"(defvar Y (~ X A)) (defvar X B) {X Y|Y}"),
			against(lang.BeliefFunNotVal,
				"(deffun (F X) (~ X A)) (deffun (G H Y) {(H Y)|(H (H Y))}) (G F B)",
				"(deffun (F X) (~ X A)) (defvar G F) (G B)",
				"(deffun (F X) (~ X A)) (defvar V (mvec F B)) ((vec-ref V 0) C)",
				"(deffun (F) (lambda (X) (~ X A))) ((F) B)"),
			against(lang.BeliefFlatEnv,
				"(defvar X A) (deffun (F X) (~ X B)) (F C) X",
				"(deffun (F X) (defvar Y A) (~ X Y)) (F B) {X|Y}",
				"(defvar X A) (let ([X B]) (~ X C)) X",
				"(defvar X A) (deffun (F) (defvar X B) X) (~ (F) X)"),
			against(lang.BeliefIsolatedFun,
				"(defvar X A) (deffun (F Y) (~ X Y)) (F B)",
				"(deffun (F X) (~ X A)) (deffun (G Y) (+ (F Y) B)) (G C)",
				"(deffun (F X) (deffun (G Y) (~ X Y)) (G A)) (F B)"),
			against(lang.BeliefNestedDef,
				"(defvar X A) (deffun (F) X) (deffun (G) (~ X Y)) (defvar Y B) (F) (G)",
				"(defvar X A) (deffun (F) (deffun (G) X) (defvar X B) (G)) (~ (F) C)",
				"(defvar X A) (deffun (F Y) (~ X Y)) (defvar X B) (F C)"))},
		{"aliasing", slices.Concat(
			against(lang.BeliefDefsCopyStructs,
				"(defvar V (mvec A B)) (defvar W V) (vec-set! {V|W} {0|1} C) V W",
				"(defvar V (mvec A B)) (let ([W V]) (vec-set! W {0|1} C)) V",
				"(defvar V (box A)) (defvar W V) (set-box! W B) (~ (unbox V) C)",
				"(defvar V (mpair A B)) (defvar W V) (set-left! W (~ (right V) C)) (left V)"),
			against(lang.BeliefCallsCopyStructs,
				"(defvar V (mvec A B)) (deffun (F W) (vec-set! W {0|1} C)) (F V) V",
				"(deffun (F V W) (vec-set! V 0 A) (vec-ref W 0)) (defvar U (mvec B)) (F U U)",
				"(deffun (F W) (set-box! W (+ (unbox W) A))) (defvar V (box B)) (F V) (F V) (unbox V)",
				"(deffun (F W) W) (defvar V (mvec A B)) (vec-set! (F V) {0|1} C) V"),
			against(lang.BeliefStructsCopyStructs,
				"(defvar V (mvec A)) (defvar W (mvec {V B|B V})) (vec-set! V 0 C) W",
				"(defvar V (mvec A)) (defvar W (mpair V V)) (vec-set! ({left|right} W) 0 B) W",
				"(defvar V (mvec A B)) (defvar W (box V)) (vec-set! (unbox W) {0|1} C) V",
				"(defvar V (mvec A)) (defvar W (mvec B C)) (vec-set! W {0|1} V) (vec-set! V 0 D) W"),
			against(lang.BeliefNoCircularity,
				"(defvar V (mvec A B)) (vec-set! V 0 V) (vec-ref V 1)",
				"(defvar V (mvec A B {C|C D})) (vec-set! V {0|1} V) (vec-len V)",
				"(defvar V (mpair A B)) (defvar W (mpair V C)) (set-left! V W) (right {V|W})",
				"(defvar V (box A)) (unbox V) (set-box! V V) (number? (unbox V))"))},
		{"assignment", slices.Concat(
			against(lang.BeliefLazy,
				"(defvar X A) (defvar Y (~ X B)) (set! X C) {Y|X Y}",
				"(defvar V (mvec A)) (defvar X (vec-ref V 0)) (vec-set! V 0 B) (~ X C)"),
			against(lang.BeliefDeepClosure,
				"(defvar X A) (deffun (F Y) (~ X Y)) (set! X B) (F C)",
				"(defvar X A) (deffun (F) (set! X (+ X B)) X) (F) (F)",
				"(deffun (F X) (deffun (G) (~ X A)) (set! X B) (G)) (F C)",
				"(defvar X A) (deffun (F) X) (F) (set! X (~ X B)) (F)"),
			against(lang.BeliefStructByRef,
				"(defvar X A) (defvar V (mvec {X B|B X})) V (set! X C) V",
				"(defvar X A) (defvar V (box X)) (unbox V) (set! X (~ X B)) (unbox V)",
				"(defvar X A) (defvar V (mvec B X)) (vec-set! V 1 C) X",
				"(defvar X A) (defvar V (mvec X X)) (vec-set! V {0|1} B) V",
				"(defvar X A) (defvar V (box B)) (set-box! V X) (set! X C) (unbox V)"),
			against(lang.BeliefDefOrSet,
				"(defvar X A) (set! Y (~ X B)) X Y",
				"(defvar X A) (let ([Y B]) (set! X Y)) (~ X C)",
				"(deffun (F Y) (set! X Y) (~ X A)) (F B)",
				"(defvar X A) (let ([Y B]) (set! X (~ Y C)) X) X"),
			against(lang.BeliefDefByRef,
				"(defvar X A) (defvar Y X) (set! Y B) X Y",
				"(defvar X A) (defvar Y X) Y (set! X (~ X B)) Y",
				"(defvar X A) (defvar Y X) Y (set! X B) (~ Y C)",
				"(defvar X A) (defvar Y X) (defvar Z Y) (set! Z B) X",
				"(deffun (F X) (defvar Y X) (set! Y (~ Y A)) X) (F B)",
				"(defvar V (mvec A)) (defvar W V) (set! W (mvec B C)) V"),
			against(lang.BeliefCallByRef,
				"(defvar X A) (deffun (F Y) (set! Y {B|(~ Y B)})) (F X) X",
				"(defvar X A) (let ([Y X]) (set! Y (~ Y B)) Y) X",
				"(defvar V (mvec A)) (deffun (F W) (set! W (mvec B))) (F V) V",
				"(deffun (F X Y) (set! X A) (~ X Y)) (defvar Z B) (F Z Z)"))},
	}
}

// chooseAmong replaces each {a|b} by one of its parts.
func chooseAmong(text string, random *rand.Rand) string {
	before, rest, found := strings.Cut(text, "{")
	if !found {
		return text
	}
	inside, after, _ := strings.Cut(rest, "}")
	choices := strings.Split(inside, "|")
	return before + choices[random.IntN(len(choices))] + chooseAmong(after, random)
}
