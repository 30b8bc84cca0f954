(** The values of a z + k modulo W, and the families of the form (g(x) + b) mod W / D. *)
From Coq Require Import Znumtheory Zpow_facts.
From Hashfam Require Export common.Fold.

Lemma mod_eq_divide W a b : 0 < W -> a mod W = b mod W -> (W | a - b).
Proof. by move=> W0 e; exists (a / W - b / W); rewrite !Z.mod_eq in e; lia. Qed.

Lemma divide_small W z : (W | z) -> - W < z < W -> z = 0.
Proof. by case=> q -> ?; have ->: q = 0 by nia. Qed.

Lemma same_quotient G a b : 0 < G -> (G | a - b) -> a / G = b / G -> a = b.
Proof. by move=> G0 /divide_small H; Z.div_mod_to_equations; nia. Qed.

Lemma shift_preserves W k : preserves (below W) (fun b => (k + b) mod W).
Proof.
  apply: preserves_inj => [|a /in_below ?|a b /in_below ? /in_below ?]; first exact: NoDup_below.
    by apply/in_below/Z.mod_pos_bound; lia.
  by move/mod_eq_divide => /(_ ltac:(lia)) /divide_small; lia.
Qed.

(** With G = gcd(z, W), a z + k takes every G-th value, each for G choices of a. *)
Lemma count_linear W D z k v : 0 < W -> 0 < D -> (Z.gcd W z | D) ->
  count (below W) (fun a => (a * z + k) mod W / D =? v) <= D.
Proof.
  move=> W0 D0; have := Z.gcd_divide_l W z; have := Z.gcd_divide_r W z.
  have := Z.gcd_nonneg W z; have := Z.gcd_bezout W z _ eq_refl.
  move: (Z.gcd W z) => G [s [t bezout]] G0 Gz GW [D' eD]; have [W' eW] := GW.
  have {}G0: 0 < G by case: (Z.eq_dec G 0) eW => [->|]; lia.
  apply: (Z.le_trans _ (size (list_prod (below D') (below G)))); last first.
    by rewrite size_prod !size_below; nia.
  pose value a := (a * z + k) mod W.
  apply: (count_inject (fun a => ((value a - D * v) / G, a / W'))); first exact: NoDup_below.
  - move=> a /in_below ? /Z.eqb_eq /(div_eq_iff _ _ _ D0); rewrite -/(value a) => ?.
    by apply: in_prod; apply/in_below; (split; [apply: Z.div_pos|apply: Z.div_lt_upper_bound]); nia.
  - move=> a b _ _ _ _ [near same]; apply: (same_quotient W') same; first nia.
    have /(mod_eq_divide _ _ _ W0) [q e]: value a = value b.
      apply/(Z.sub_cancel_r _ _ (D * v))/(same_quotient G) => //; rewrite /value !Z.mod_eq; try lia.
      move: ((a * z + k) / W) ((b * z + k) / W) => i j; case: Gz => z' ->.
      by exists ((a - b) * z' - W' * (i - j)); rewrite eW; lia.
    exists ((a - b) * s + q * t); apply/(Z.mul_cancel_r _ _ G); first lia.
    have: t * (a * z + k - (b * z + k)) = t * (q * W) by rewrite e.
    by rewrite -{1}bezout eW; lia.
Qed.

Lemma prime_gcd p z : prime p -> - p < z < p -> z <> 0 -> Z.gcd p z = 1.
Proof. by move=> P small z0; apply/Zgcd_1_rel_prime/prime_rel_prime => // /divide_small; lia. Qed.

Lemma count_linear_prime p z k v : prime p -> - p < z < p -> z <> 0 ->
  count (below p) (fun a => (a * z + k) mod p =? v) <= 1.
Proof.
  move=> P small z0; have := count_linear p 1 z k v; rewrite prime_gcd //.
  under count_ext do rewrite Z.div_1_r.
  by apply; [lia|lia|exists 1].
Qed.

Lemma power_gcd w l z : 0 <= w -> 0 <= l -> (Z.gcd (2 ^ w) z | 2 ^ l) \/ (2 ^ l | z).
Proof.
  move=> w0 l0; have := Z.gcd_divide_r (2 ^ w) z.
  have [s e] := Zdivide_power_2 _ 2 w w0 (Z.gcd_nonneg _ z) prime_2 (Z.gcd_divide_l _ z).
  have s0: 0 <= s.
    by case: (Z.neg_nonneg_cases s) e => // /(Z.pow_neg_r 2) -> /Z.gcd_eq_0_l; lia.
  have power i j : 0 <= i <= j -> (2 ^ i | 2 ^ j).
    by exists (2 ^ (j - i)); rewrite -Z.pow_add_r; try f_equal; lia.
  rewrite e; case: (Z.le_ge_cases s l) => ? sz; first by left; apply: power.
  by right; apply: Z.divide_trans sz; apply: power.
Qed.

Lemma count_linear_power w l z k v : 0 <= w -> 0 <= l -> - 2 ^ l < z < 2 ^ l -> z <> 0 ->
  count (below (2 ^ w)) (fun a => (a * z + k) mod 2 ^ w / 2 ^ l =? v) <= 2 ^ l.
Proof.
  move=> w0 l0 ? ?; apply: count_linear; try lia.
  by case: (power_gcd w l z w0 l0) => // /divide_small; lia.
Qed.

Lemma count_quotient W D v : 0 < D -> count (below W) (fun b => b / D =? v) <= D.
Proof.
  move=> D0; rewrite -[X in _ <= X]size_below; first lia.
  apply: (count_inject (fun b => b - D * v)); [exact: NoDup_below| |lia].
  by move=> b _ /Z.eqb_eq /(div_eq_iff _ _ _ D0) ?; apply/in_below; lia.
Qed.

Section Offset.
  Context {A K : Type} (S : list A) (g : A -> K -> Z) (U : K -> Prop) (M D : Z).
  Let W := M * D.
  Hypotheses (M0 : 0 < M) (D0 : 0 < D).

  (** b makes the first key's sum uniform, and the second differs from it by g(y) - g(x). *)
  Lemma offset_pair x y (E : Z -> Z -> bool) :
    count (list_prod S (below W)) (fun '(a, b) => E ((g a x + b) mod W) ((g a y + b) mod W))
    = sum (below W) (fun b => count S (fun a => E b ((g a y - g a x + b) mod W))).
  Proof.
    rewrite count_prod [RHS]count_swap; apply: sum_ext => a _.
    rewrite -[RHS](count_preserved _ _ _ (shift_preserves W (g a x))).
    by apply: count_ext => b _; rewrite Zplus_mod_idemp_r; do 2 f_equal; lia.
  Qed.

  Definition offset_family : family (A * Z) K := {|
    draws := list_prod S (below W);
    universe := U;
    range := M;
    hash '(a, b) x := (g a x + b) mod W / D
  |}.

  Lemma offset_spread c n : S <> [] -> 0 < n <= c ->
    (forall x y k v, U x -> U y -> x <> y ->
       n * M * count S (fun a => (g a y - g a x + k) mod W / D =? v) <= c * size S) ->
    spread offset_family 2 c n.
  Proof.
    move=> /size_gt0 S0 nc H; have W0: 0 < W by rewrite /W; lia.
    have total: size (list_prod S (below W)) = size S * W by rewrite size_prod size_below; lia.
    split.
      split=> [|[a b] x _ _] /=; first by rewrite size_gt0 total; lia.
      have ? := Z.mod_pos_bound (g a x + b) W W0.
      by split; [apply: Z.div_pos|apply: Z.div_lt_upper_bound]; lia.
    cbn [offset_family draws range]; rewrite total.
    case=> [|[x u] [|[y v] [|? l]]] [few [distinct inside]].
    - by rewrite count_true total Z.pow_0_r; nia.
    - have: 1 * count (list_prod S (below W)) (hits offset_family [(x, u)]) <= size S * D.
        rewrite count_prod; apply: sum_bound => a _; rewrite Z.mul_1_l.
        apply: Z.le_trans (count_quotient W D u D0).
        rewrite -[X in _ <= X](count_preserved _ _ _ (shift_preserves W (g a x))).
        by apply: count_le => b _ /andb_prop [].
      move: (count _ _) => N /(Z.mul_le_mono_nonneg_l _ _ (n * M)) /=.
      by rewrite Z.pow_pos_fold Z.pow_1_r -/(1 * N) Z.mul_1_l /W; nia.
    - move: inside distinct => /Forall_cons_iff [Ux /Forall_cons_iff [Uy _]] /NoDup_cons_iff [xy _].
      have {}xy: x <> y by move=> e; apply: xy; left.
      pose E s t := ((s / D =? u) && (t / D =? v))%bool.
      rewrite (count_ext _ _ (fun '(a, b) => E ((g a x + b) mod W) ((g a y + b) mod W))).
        by move=> [a b] _ /=; rewrite Bool.andb_true_r.
      rewrite offset_pair -[size _]/2.
      have: n * M * sum (below W) (fun b => count S (fun a => E b ((g a y - g a x + b) mod W)))
            <= c * size S * count (below W) (fun b => b / D =? u).
        rewrite count_sum !sum_mul; apply: sum_le => b _; rewrite /E.
        case: (b / D =? u); first by rewrite Z.mul_1_r; apply: H.
        by rewrite count_none // !Z.mul_0_r.
      have: c * size S * count (below W) (fun b => b / D =? u) <= c * size S * D.
        by apply: Z.mul_le_mono_nonneg_l; [nia|apply: count_quotient].
      move: (sum _ _) (count _ _) => N N' second first; rewrite /W.
      by have := Z.mul_le_mono_nonneg_l _ _ M (Z.lt_le_incl _ _ M0) (Z.le_trans _ _ _ first second);
        lia.
    - by move: few; rewrite !size_cons; have := size_ge0 l; lia.
  Qed.
End Offset.

(** Guarantees carry over to a family with the same draws and values. *)
Lemma independent_ext {C K} (F : family C K) h k c : (forall f x, hash F f x = h f x) ->
  independent F k c -> independent (Build_family C K (draws F) (universe F) (range F) h) k c.
Proof.
  move=> e [[some inside] H]; split; first by split=> // f x /=; rewrite -e; apply: inside.
  move=> l few distinct keys; move: (H l few distinct keys); rewrite /Pr; cbn [draws hash range].
  congr (inject_Z _ / _ <= _)%Q; apply: count_ext => f _.
  by elim: l {few distinct keys} => //= - [x v] l ->; rewrite e.
Qed.

Lemma universal_ext {C K} (F : family C K) h c : (forall f x, hash F f x = h f x) ->
  universal F c -> universal (Build_family C K (draws F) (universe F) (range F) h) c.
Proof.
  move=> e [[some inside] H]; split; first by split=> // f x /=; rewrite -e; apply: inside.
  move=> x y Ux Uy xy; move: (H x y Ux Uy xy); rewrite /Pr; cbn [draws hash range].
  by congr (inject_Z _ / _ <= _)%Q; apply: count_ext => f _; rewrite !e.
Qed.

Lemma folded_from_ext {C K} (F : family C K) h k r : (forall f x, hash F f x = h f x) ->
  folded_from F r k -> folded_from (Build_family C K (draws F) (universe F) (range F) h) r k.
Proof. by move=> e [I H]; split=> [|/H]; [apply: independent_ext|apply: universal_ext]. Qed.
