package org.obrazac.core.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obrazac.core.Angles;

/**
 * Tells the sets of a set-up apart, and the faces in them.
 *
 * <p>An unnumbered set gets a zero of its own only if it repeats at least two targets and three quarters of the set before.
 */
public final class Rounds {
    /** A reading with its place among the sets, which are counted from zero. */
    public record Turn(Shot shot, int set, boolean faceTwo) {}

    /** Without a zenith, a direction within this of the opposite one is in the second face. */
    private static final double OPPOSITE = 5 * 3600;

    private final List<Shot> shots;
    private final List<Turn> turns = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Integer, Map<String, List<Turn>>> bySetAndTarget = new HashMap<>();
    private int set;
    private int startOfSet;

    private Rounds(List<Shot> shots) {
        this.shots = shots;
    }

    public static List<Turn> of(SetUp setUp, Obstacles obstacles) {
        Rounds rounds = new Rounds(setUp.shots());
        boolean numbered = isNumbered(setUp);
        for (int i = 0; i < setUp.shots().size(); i++) {
            rounds.add(i, numbered);
        }
        rounds.refuseUnknownFaces(obstacles);
        return rounds.turns;
    }

    public static boolean isNumbered(SetUp setUp) {
        return setUp.shots().stream().anyMatch(shot -> !shot.set().isEmpty());
    }

    private void add(int i, boolean numbered) {
        Shot shot = shots.get(i);
        if (numbered) {
            set = numbers.computeIfAbsent(shot.set(), any -> numbers.size());
        } else if (beginsSet(i)) {
            set++;
            startOfSet = i;
        }
        Turn turn = new Turn(shot, set, isFaceTwo(shot));
        turns.add(turn);
        earlier(shot).add(turn);
    }

    /** A target's first direction in a set counts as face one where it has no zenith. Among face two, that is a guess. */
    private void refuseUnknownFaces(Obstacles obstacles) {
        Map<Integer, Boolean> faceOfSet = new HashMap<>();
        turns.stream()
                .filter(turn -> turn.shot().zenith() != null)
                .forEach(turn -> faceOfSet.putIfAbsent(turn.set(), turn.faceTwo()));
        Set<List<Object>> seen = new HashSet<>();
        for (Turn turn : turns) {
            Shot shot = turn.shot();
            boolean first = seen.add(List.of(turn.set(), shot.target()));
            if (shot.zenith() != null) {
                faceOfSet.put(turn.set(), turn.faceTwo());
            } else if (first
                    && shot.direction() != null
                    && shot.faceTwo() == null
                    && faceOfSet.getOrDefault(turn.set(), false)) {
                obstacles.faceUnknown(shot);
            }
        }
    }

    /** The readings of the same target in the present set. */
    private List<Turn> earlier(Shot shot) {
        return bySetAndTarget
                .computeIfAbsent(set, any -> new HashMap<>())
                .computeIfAbsent(shot.target(), any -> new ArrayList<>());
    }

    private boolean isFaceTwo(Shot shot) {
        Double zenith = shot.zenith();
        if (zenith != null) {
            return zenith > Angles.HALF_TURN;
        }
        Boolean typed = shot.faceTwo();
        if (typed != null) {
            return typed;
        }
        Turn first = earlier(shot).stream().findFirst().orElse(null);
        Double own = shot.direction();
        Double other = first == null ? null : first.shot().direction();
        if (first == null || own == null || other == null) {
            return false;
        }
        return first.faceTwo() != Math.abs(Angles.signed(own - other - Angles.HALF_TURN)) < OPPOSITE;
    }

    /** A target that comes again in the same face begins a set, unless it is read again at once or closes a round. */
    private boolean beginsSet(int i) {
        Shot shot = shots.get(i);
        if (!isRepeated(shot)) {
            return false;
        }
        Turn previous = turns.get(i - 1);
        boolean faceTwo = isFaceTwo(shot);
        boolean atOnce = previous.shot().target().equals(shot.target()) && previous.faceTwo() == faceTwo;
        boolean opensSecondFace = i + 1 < shots.size()
                && shots.get(i + 1).target().equals(shot.target())
                && !isRepeated(shots.get(i + 1));
        boolean closes = shot.target().equals(shots.get(startOfSet).target())
                && (opensSecondFace || (faceTwo && previous.faceTwo()));
        return !atOnce && !closes;
    }

    private boolean isRepeated(Shot shot) {
        boolean faceTwo = isFaceTwo(shot);
        return earlier(shot).stream().anyMatch(turn -> turn.faceTwo() == faceTwo);
    }
}
