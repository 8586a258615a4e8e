"""What NetworkX asks of its backends while it is being imported. This must not import it."""

from typing import Any

# By the module of berge._networkx that implements them, and by the names that NetworkX dispatches.
FUNCTIONS = {
    "matchings": """max_weight_matching min_weight_matching hopcroft_karp_matching eppstein_matching
        minimum_weight_full_matching""",
    "planar": "check_planarity is_planar get_counterexample",
    "connectivity": """connected_components number_connected_components is_connected
        node_connected_component weakly_connected_components number_weakly_connected_components
        is_weakly_connected strongly_connected_components number_strongly_connected_components
        is_strongly_connected is_bipartite is_directed_acyclic_graph""",
    "blocks": """biconnected_components biconnected_component_edges articulation_points
        is_biconnected bridges has_bridges bridge_components""",
    "euler": "is_eulerian is_semieulerian has_eulerian_path eulerian_circuit eulerian_path",
    "paths": """single_source_dijkstra single_source_dijkstra_path
        single_source_dijkstra_path_length dijkstra_path dijkstra_path_length
        single_source_bellman_ford single_source_bellman_ford_path
        single_source_bellman_ford_path_length bellman_ford_path bellman_ford_path_length
        single_source_shortest_path single_source_shortest_path_length
        negative_edge_cycle find_negative_cycle ego_graph""",
    "all_pairs": """all_pairs_dijkstra all_pairs_dijkstra_path all_pairs_dijkstra_path_length
        all_pairs_bellman_ford_path all_pairs_bellman_ford_path_length all_pairs_shortest_path
        all_pairs_shortest_path_length johnson floyd_warshall floyd_warshall_numpy
        floyd_warshall_predecessor_and_distance""",
    "trees": """minimum_spanning_tree maximum_spanning_tree minimum_spanning_edges
        maximum_spanning_edges""",
    "flows": """maximum_flow maximum_flow_value minimum_cut minimum_cut_value network_simplex
        min_cost_flow min_cost_flow_cost max_flow_min_cost""",
    "cuts": "stoer_wagner",
    "branchings": "minimum_spanning_arborescence maximum_spanning_arborescence",
}


def get_info() -> dict[str, Any]:
    return {
        "backend_name": "berge",
        "project": "berge",
        "package": "berge",
        "short_summary": "Fast solvers whose answers a formally verified checker accepts first.",
        "functions": {name: {} for names in FUNCTIONS.values() for name in names.split()},
    }
