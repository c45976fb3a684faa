/**
 * How well a policy can do, and how badly.
 *
 * <ul>
 *   <li><b>The adversary:</b> {@link org.skirental.analysis.Adversary} finds a policy's worst truth
 *       near a prediction. {@link org.skirental.analysis.Audit} and {@link
 *       org.skirental.analysis.PredictionSearch} turn it on an algorithm.
 *   <li><b>The games:</b> {@link org.skirental.analysis.Game} finds the best policy against a list
 *       of truths, and {@link org.skirental.analysis.Minimax} against all truths within a distance.
 *   <li><b>The frontiers:</b> {@link org.skirental.analysis.Frontier} trades the loss on a right
 *       prediction against the loss on the worst truth. {@link org.skirental.analysis.TradeOff} is
 *       that trade on the hardest prediction.
 *   <li><b>The bounds:</b> {@link org.skirental.analysis.SharpBounds} and {@link
 *       org.skirental.analysis.Bounds} are the theorems' explicit forms.
 *   <li><b>Real logs:</b> {@link org.skirental.analysis.Backtest} replays one in order.
 * </ul>
 */
package org.skirental.analysis;
