(** The mixer, Lemmas B and E, and the theorem. *)
From Hashfam Require Export fingerprint.Halves.
From Hashfam Require Import string.Medium.

Definition word_pair_range (x : Z * Z) : Prop := 0 <= fst x < 2 ^ 64 /\ 0 <= snd x < 2 ^ 64.

Lemma round_range x : word_pair_range x -> word_pair_range (round x).
Proof.
  case: x => u v [/= U V]; split=> //=; apply: Bits.lxor_bound => //.
  by apply: Bits.lxor_bound => //; arith.
Qed.

Lemma round_injective x y : round x = round y -> x = y.
Proof.
  case: x y => u v [u' v'] /pair_equal_spec [E U]; rewrite -U in E *.
  by rewrite (Bits.lxor_cancel _ _ _ E).
Qed.

Lemma mixed_injective x y : word_pair_range x -> word_pair_range y -> mixed x = mixed y -> x = y.
Proof.
  rewrite /mixed; move: 5%nat => n X Y.
  have range z : word_pair_range z -> word_pair_range (Nat.iter n round z).
    by elim: (n) => [|m IH] //= /IH /round_range.
  move=> E; have : Nat.iter n round x = Nat.iter n round y.
    move: (Nat.iter n round x) (Nat.iter n round y) E (range x X) (range y Y) => [u v] [u' v'].
    by rewrite /word_pair_range pair_equal_spec /=; lia.
  by elim: (n) => [|m IH] //= /round_injective /IH.
Qed.

Lemma fingerprints_equal k h0 h1 s t :
  (fingerprint (k, h0, h1) s =? fingerprint (k, h0, h1) t) =
  (half 0 k h0 s =? half 0 k h0 t) && (half 1 k h1 s =? half 1 k h1 t).
Proof.
  apply/Bool.eq_true_iff_eq; rewrite Bool.andb_true_iff !Z.eqb_eq -pair_equal_spec /fingerprint.
  by split=> [|->] //; apply: mixed_injective; split; apply: half_range.
Qed.

Lemma mean_halves n m (l : list Z) f :
  mean (several (n + m) l) (fun k => f (firstn n k) (skipn n k)) ==
  mean (several n l) (fun u => mean (several m l) (f u)).
Proof.
  elim: n f => [|n IH] f.
    have One : nonempty (several 0 l) by [].
    by symmetry; apply: mean_exactly => u [<-|[]]; reflexivity.
  rewrite /several; cbn [Nat.add repeat]; rewrite !mean_each; apply: mean_eq => a _.
  exact: (IH (fun u => f (a :: u))).
Qed.

Lemma both_halves n (l : list Z) {N : nonempty l} P a e : (Pr (several n l) P <= a -> 0 <= e ->
  mean (several (n + n) l)
    (fun k => (indicator (P (firstn n k)) + e) * (indicator (P (skipn n k)) + e))
  <= (a + e) * (a + e))%Q.
Proof.
  pose b k := (indicator (P k) + e)%Q; rewrite (mean_halves n n l (fun u v => b u * b v)%Q).
  have One : mean (several n l) b == Pr (several n l) P + e by rewrite mean_add mean_const -Pr_mean.
  rewrite (mean_eq _ _ (fun u => b u * mean (several n l) b)%Q).
    by move=> u _; rewrite Qmult_comm -mean_scale; apply: mean_eq => v _; apply: Qmult_comm.
  by rewrite mean_scale One; move: (Pr_nonnegative (several n l) P); nra.
Qed.

Lemma Pr_at_most_one {A} (l : list A) {N : nonempty l} P : (Pr l P <= 1)%Q.
Proof. by rewrite Pr_mean; apply: mean_at_most => x _; case: (P x). Qed.

Section Strings.
  Context (s t : list Z).

  Definition collision : Q := Pr fingerprint_draws (fun f => fingerprint f s =? fingerprint f t).

  (** Given k, the halves share no coefficient. *)
  Lemma given_k (bound : Z -> list Z -> Q) : (forall e k, agreement s t e k <= bound e k)%Q ->
    (collision <= mean (several 256 words) (fun k => bound 0%Z k * bound 1%Z k))%Q.
  Proof.
    move=> Bound; rewrite /collision (Pr_regroup (several 256 words)) (Pr_prod (several 256 words)).
    refine (mean_le _ _ _ _) => k _.
    have Product := Pr_both half_draws half_draws (fun h => half 0 k h s =? half 0 k h t)
                                                  (fun h => half 1 k h s =? half 1 k h t).
    apply: (Qle_trans _ (agreement s t 0 k * agreement s t 1 k)).
      apply/Qle_lteq; right; refine (Qeq_trans _ _ _ (Pr_eq _ _ _ _) Product) => -[h0 h1] _.
      exact (fingerprints_equal k h0 h1 s t).
    have Positive e : (0 <= agreement s t e k)%Q := Pr_nonnegative _ _.
    clear Product; move: (Positive 0) (Positive 1) (Bound 0 k) (Bound 1 k).
    by move: (agreement s t 0 k) (agreement s t 1 k) => a b; clear; nra.
  Qed.

  Lemma whatever_k b : (forall e k, agreement s t e k <= b)%Q -> (collision <= b * b)%Q.
  Proof. by move=> /(given_k (fun _ _ => b)); rewrite mean_const. Qed.

  Lemma short_apart L f : bytes L s -> bytes L t -> size s = size t -> s <> t -> size s <= 16 ->
    fingerprint f s <> fingerprint f t.
  Proof.
    case: f => -[k [[a c] [q r]]] [[a' c'] [q' r']] S T E Ne Short; apply/Z.eqb_neq.
    rewrite fingerprints_equal /half -E (proj2 (Z.leb_le _ _) Short).
    rewrite !same_offset; try by apply: (W_bound L).
    by have := short_words_differ L s t S T E Ne Short; rewrite Z.mul_0_r Z.mul_1_r; lia.
  Qed.

  Lemma medium_pair : bytes 1024 s -> bytes 1024 t -> 16 < size s -> 16 < size t ->
    class (size s) = class (size t) -> s <> t -> (collision <= 16 / (2 ^ 128)%Z)%Q.
  Proof.
    move=> S T Ls Lt Class Ne; have Ms := conj Ls (proj1 S); have Mt := conj Lt (proj1 T).
    have Residues : size s mod 16 = size t mod 16.
      by move: Class; rewrite /class; do 4?case: Z.leb_spec => ?; lia.
    refine (Qle_trans _ _ _ (given_k _ (fun e k => medium_agreement s t e k Ms Mt Class)) _).
    refine (Qle_trans _ _ _ (both_halves 128 words _ _ (2 / (2 ^ 64)%Z)
              (medium_collision s t S T Ls Lt Residues Ne) _) _); by vm_compute.
  Qed.

  Lemma long_pair :
    bytes (2 ^ 64 - 1) s -> bytes (2 ^ 64 - 1) t -> 1024 < size s -> 1024 < size t ->
    s <> t -> (collision <= (2 ^ 14 + 49)%Z / (2 ^ 128)%Z)%Q.
  Proof.
    move=> S T Ls Lt Ne; have Half e k := long_agreement s t e k S T Ls Lt.
    case: (Z.eq_dec (size s) (size t)) => [E|Lengths]; last first.
      by refine (Qle_trans _ _ _ (whatever_k _ (fun e k => Half e k (or_introl Lengths))) _);
        vm_compute.
    have [p P /(word_differs _ s t p _ S T) Differ] := byte_differs s t E Ne.
    pose b := p / 256 / 64; pose j := (p / 256) mod 64; pose w := p mod 256 / 64; pose i :=
      p mod 64 / 8.
    have [B [N [J [R I]]]] : 0 <= b < ceil_div (ceil_div (size s) 256) 64 /\
        wide_stripes (size s) b <= 64 /\ 0 <= j < wide_stripes (size s) b /\ 0 <= w < 4 /\
          0 <= i < 8.
      by rewrite /wide_stripes /ceil_div /b /j /w /i; clear -P; arith.
    have D : wide_block s b j w i <> wide_block t b j w i.
      rewrite /wide_block !stripe_words_at; try lia.
      by apply: Differ; rewrite /b /j /w /i; clear -P; arith.
    have Y v (V : bytes (2 ^ 64 - 1) v) j' w' i' : 0 <= wide_block v b j' w' i' < 2 ^ 64.
      exact: stripe_words_bound V.
    have := block_collision _ _ _ i N I (Y s S) (Y t T) j w J R D; set bad := fun k : list Z => _.
    move=> Bad; pose small := (5 / (2 ^ 64)%Z + 2 / (2 ^ 64)%Z)%Q.
    refine (Qle_trans _ _ _ (given_k (fun _ k => if bad k then 1%Q else small) _) _).
      move=> e k; case K : (bad k); first exact (Pr_at_most_one half_draws _).
      have [h H Sums] := one_differs _ _ _ K; refine (Half e k (or_intror (conj E _))).
      by exists b, h; rewrite /block_sums -E; exact (conj B (conj H Sums)).
    refine (Qle_trans _ _ _ (mean_le _ _ (fun k => indicator (bad k) + small * small)%Q _) _).
      by move=> k _; case: (bad k); vm_compute.
    rewrite mean_add mean_const -Pr_mean.
    by refine (Qle_trans _ _ _ (Qplus_le_compat _ _ _ _ Bad (Qle_refl _)) _); vm_compute.
  Qed.

  Lemma collision_bound L : L < 2 ^ 64 -> bytes L s -> bytes L t -> s <> t ->
    (collision <= fingerprint_bound L)%Q.
  Proof.
    move=> Limit S T Ne; have Ls := proj1 S; have Lt := proj1 T.
    case: (Z.eq_dec (class (size s)) (class (size t))) => Class; last first.
      refine (Qle_trans _ _ _ (whatever_k _ (fun e k => classes_differ s t e k Class)) _).
      by rewrite /fingerprint_bound; do 2?case: (L <=? _); vm_compute.
    have [[Short E]|[[Ms Mt]|[Ms Mt]]] : size s <= 16 /\ size s = size t \/
        16 < size s <= 1024 /\ 16 < size t <= 1024 \/ 1024 < size s /\ 1024 < size t.
      by move: Class; rewrite /class; do 4?case: Z.leb_spec => ?; arith.
    - rewrite /collision Pr_never; first by move=> f /Z.eqb_eq; apply: (short_apart L).
      by rewrite /fingerprint_bound; do 2?case: (L <=? _); vm_compute.
    - refine (Qle_trans _ _ _ (medium_pair (bytes_shorter _ _ _ S (proj2 Ms))
                (bytes_shorter _ _ _ T (proj2 Mt)) (proj1 Ms) (proj1 Mt) Class Ne) _).
      by rewrite /fingerprint_bound; case: Z.leb_spec => ?; [lia | case: (L <=? _); vm_compute].
    - refine (Qle_trans _ _ _
        (long_pair (bytes_shorter _ _ _ S _) (bytes_shorter _ _ _ T _) Ms Mt Ne) _);
        try lia.
      by rewrite /fingerprint_bound; do 2?case: Z.leb_spec => ?; try lia; vm_compute.
  Qed.
End Strings.
