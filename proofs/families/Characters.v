(** Simple tabulation is 3-independent on lists of characters. *)
From Hashfam Require Import common.Bits families.Definitions.

Definition on_head {A} (g : A -> A) l := match l with [] => [] | a :: t => g a :: t end.
Definition on_tail {A} (g : list A -> list A) l := match l with [] => [] | a :: t => a :: g t end.

Lemma preserves_head {A} (S : list A) L g : preserves S g -> preserves (each (S :: L)) (on_head g).
Proof. by move=> H f; rewrite !sum_each -[RHS]H. Qed.

Lemma preserves_tail {A} (S : list A) L g :
  preserves (each L) g -> preserves (each (S :: L)) (on_tail g).
Proof. by move=> H f; rewrite !sum_each; apply: sum_ext => a _; rewrite -[RHS]H. Qed.

Lemma each_nonempty {A} (L : list (list A)) : Forall (fun S => 0 < size S) L -> 0 < size (each L).
Proof. by elim=> // S {}L ? _ ?; rewrite size_each; lia. Qed.

Lemma tables_nonempty w bound : 0 < bound -> 0 < size (tables w bound).
Proof. by move=> ?; rewrite size_several size_below; lia. Qed.

Lemma lists_differ (a b : list Z) :
  length a = length b -> a <> b -> exists i, (i < length a)%nat /\ nth i a 0 <> nth i b 0.
Proof.
  elim: a b => [|x a IH] [|y b] //= [same] ab; case: (Z.eq_dec x y) => xy; last by exists O; lia.
  by case: (IH b same) => [|i [? ?]]; [congruence|exists (S i); split=> //; lia].
Qed.

(** Of one to three distinct keys, one has a character that no other has in its place. *)
Lemma lone_character n (points : list (list Z * Z)) :
  (0 < n)%nat -> (0 < length points <= 3)%nat -> NoDup (map fst points) ->
  Forall (fun x => length x = n) (map fst points) ->
  exists l1 p l2 i, points = l1 ++ p :: l2 /\ (i < n)%nat /\
                    Forall (fun q => nth i (fst q) 0 <> nth i (fst p) 0) (l1 ++ l2).
Proof.
  move=> n0; case: points => [|p [|q rest]] /= few; first lia.
    by exists [], p, [], O; repeat split=> //; constructor.
  move=> /NoDup_cons_iff [/not_in_cons [pq _] _] /Forall_cons_iff [np /Forall_cons_iff [nq _]].
  case: (lists_differ (fst p) (fst q)) => // [|i]; first congruence.
  rewrite np => - [? ?]; case: rest few => [|r [|? ?]] /= few; last lia.
    by exists [], p, [q], i; repeat constructor; auto.
  case: (Z.eq_dec (nth i (fst r) 0) (nth i (fst p) 0)) => ?.
  - by exists [p], q, [r], i; repeat constructor; auto; congruence.
  - by exists [], p, [q; r], i; repeat constructor; auto.
Qed.

Section Characters.
  Variable l : Z.
  Hypothesis l0 : 0 <= l.
  Let R := 2 ^ l.

  Definition fits (widths : list Z) (x : list Z) := Forall2 (fun c w => 0 <= c < 2 ^ w) x widths.

  Definition on_characters (widths : list Z) : family (list (list Z)) (list Z) := {|
    draws := each (map (fun w => tables w R) widths);
    universe := fits widths;
    range := R;
    hash := xor_of_entries
  |}.

  Lemma fits_length widths x : fits widths x -> length x = length widths.
  Proof. by elim=> //= *; congruence. Qed.

  Lemma on_characters_proper widths : proper (on_characters widths).
  Proof.
    have R0: 0 < R by rewrite /R; lia.
    split=> /= [|T x + _].
      by apply/size_gt0/each_nonempty/Forall_map/Forall_forall => w _; apply: tables_nonempty.
    rewrite in_each; elim: widths T x => [|w widths IH] T x H;
      inversion H as [|t ? T' ? head] => //=.
    case: x => // c x; apply: lxor_bound; last exact: IH.
    case/in_several_below: head => _ /Forall_forall inside; rewrite /entry.
    by case: (nth_in_or_default (Z.to_nat c) t 0) => [/inside|->].
  Qed.

  (** One entry can be xored with k, and the tables stay uniform. *)
  Lemma flip_entry n i k : 0 <= k < R -> (i < n)%nat ->
    exists g, preserves (several n (below R)) g /\
      forall t j, length t = n -> nth j (g t) 0
        = Z.lxor (nth j t 0) (if (j =? i)%nat then k else 0).
  Proof.
    move=> small; elim: n i => [|n IH] [|i] ?; try lia.
    - exists (on_head (fun a => Z.lxor a k)); split; first exact/preserves_head/lxor_preserves.
      by case=> // a t [|j] _ //=; rewrite Z.lxor_0_r.
    - case: (IH i) => [|g [ok e]]; first lia.
      exists (on_tail g); split; first exact: preserves_tail.
      by case=> // a t [|j] [?] /=; rewrite ?Z.lxor_0_r ?e.
  Qed.

  Lemma flip_character widths x i k : 0 <= k < R -> fits widths x -> (i < length widths)%nat ->
    exists g, preserves (draws (on_characters widths)) g /\
      forall T y, In T (draws (on_characters widths)) -> fits widths y ->
        xor_of_entries (g T) y
          = Z.lxor (xor_of_entries T y) (if nth i y 0 =? nth i x 0 then k else 0).
  Proof.
    cbn [on_characters draws] => small fit.
    elim: {x widths} fit i => [|c w x widths cw _ IH] [|i]; cbn [length map] => ?; try lia.
    - case: (flip_entry (Z.to_nat (2 ^ w)) (Z.to_nat c) k small) => [|g [ok e]]; first lia.
      exists (on_head g); split=> [|T y /in_each HT Hy]; first exact: preserves_head.
      inversion HT as [|t ? T' ? head]; inversion Hy as [|c' ? y'] => /=.
      case/in_several: head => len _; rewrite /entry e //.
      have ->: (Z.to_nat c' =? Z.to_nat c)%nat = (c' =? c).
        by case: Nat.eqb_spec; case: Z.eqb_spec => //; lia.
      by xor_identity.
    - case: (IH i) => [|g [ok e]]; first lia.
      exists (on_tail g); split=> [|T y /in_each HT Hy]; first exact: preserves_tail.
      by inversion HT; inversion Hy; rewrite /= e ?in_each // Z.lxor_assoc.
  Qed.

  Section Peeling.
    Variable widths : list Z.
    Let F := on_characters widths.

    Lemma peel x v i others : fits widths x -> (i < length widths)%nat ->
      (forall y u, In (y, u) others -> fits widths y /\ nth i y 0 <> nth i x 0) ->
      R * count (draws F) (hits F ((x, v) :: others)) <= count (draws F) (hits F others).
    Proof.
      move=> fit place lone; have [_ inside] := on_characters_proper widths.
      have [small|out]: 0 <= v < R \/ ~ 0 <= v < R by lia.
        2: rewrite count_none; last by rewrite Z.mul_0_r; apply: count_ge0.
        2: by move=> T /inside /(_ fit) /= ? /andb_prop [? _]; lia.
      rewrite {2}/count -[size _]Z.mul_1_r -sum_const
        (sum_by_value _ (fun T => hash F T x) R (fun _ => 1)).
        by move=> T /filter_In [/inside /(_ fit)].
      rewrite -{1}(size_below R) -?sum_const; first lia.
      apply: sum_le => u /in_below ?; rewrite Z.mul_1_l.
      have [g [ok e]] := flip_character widths x i (Z.lxor v u) ltac:(exact: lxor_bound) fit place.
      have ->: count (filter (hits F others) (draws F)) (fun T => hash F T x =? u)
               = count (draws F) (hits F ((x, u) :: others)).
        rewrite /count; f_equal; elim: (draws F) => //= T rest <-.
        by case: (hits F others T); rewrite ?Bool.andb_true_r ?Bool.andb_false_r.
      rewrite -[X in _ <= X](count_preserved _ _ _ ok).
      apply: count_le => T drawn; rewrite !hitsP /= => H y w [[<- <-]|other].
      - by rewrite e // Z.eqb_refl (H x v); [left|xor_identity].
      - have [? /Z.eqb_neq differ] := lone y w other.
        by rewrite e // differ Z.lxor_0_r; apply: H; right.
    Qed.

    Lemma on_characters_spread : widths <> [] -> spread F 3 1 1.
    Proof.
      move=> some; split=> [|points]; first exact: on_characters_proper.
      rewrite !Z.mul_1_l /allowed {1 2}/size; move e: (length points) => n.
      elim: n points e => [|n IH] points e [few [distinct inside]].
        by rewrite Z.pow_0_r Z.mul_1_l; apply: count_le_size.
      case: (lone_character (length widths) points) => //; first by case: (widths) some => //= *;
        lia.
        by lia.
        exact: Forall_impl (fits_length widths) _ inside.
      move=> l1 [[x v] [l2 [i [split [place /Forall_forall lone]]]]].
      move: e distinct inside;
        rewrite split app_length map_app /= => e /(NoDup_remove_1 _ _ _) distinct.
      case/Forall_app=> in1 /Forall_cons_iff [fit in2].
      have inside: Forall (fits widths) (map fst (l1 ++ l2)) by rewrite map_app; apply/Forall_app.
      apply: Z.le_trans (IH (l1 ++ l2) _ _); [|rewrite app_length; lia|]; last first.
        by split; [lia|split; [rewrite map_app|]].
      rewrite Z.pow_pos_fold Zpos_P_of_succ_nat Z.pow_succ_r; first lia.
      rewrite (Z.mul_comm R) -Z.mul_assoc; apply: Z.mul_le_mono_nonneg_l; first by rewrite /R; lia.
      apply: Z.le_trans (peel x v i _ fit place _).
      - apply/Z.eq_le_incl; f_equal; apply: count_ext => T _.
        by rewrite /hits /= !forallb_app /= !Bool.andb_assoc (Bool.andb_comm (_ =? v)).
      - move=> y u other; split; last exact: (lone _ other).
        by move/Forall_map/Forall_forall: inside => /(_ _ other).
    Qed.
  End Peeling.
End Characters.
